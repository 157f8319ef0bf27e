from tests.imports import ROOT


def test_each_folder_of_tests_mirrors_one_of_the_code():
    folders = {path.parent.relative_to(ROOT / "tests") for path in ROOT.glob("tests/**/test_*.py")}
    assert len(folders) > 1
    assert [folder for folder in folders if not (ROOT / folder).is_dir()] == []

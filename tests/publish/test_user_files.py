from publish import user_files


def test_a_file_is_kept_only_if_its_reader_changed_it(tmp_path):
    path = tmp_path / "book.pdf"

    def write(text):
        return user_files.write(path, text.encode())

    path.write_text("of unknown origin")
    unknown = write("first")
    assert write("second") is None
    path.write_text("second, with notes")
    annotated = write("third")
    assert unknown.read_text() == "of unknown origin"
    assert annotated.read_text() == "second, with notes"
    assert path.read_text() == "third"

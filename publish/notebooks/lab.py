"""JupyterLab, set up so that a page shows its figures before anything has been run."""

from typing import Any

from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager

from publish.notebooks import stills

OPTIONS = ("--ServerApp.contents_manager_class=publish.notebooks.lab.IllustratedContents",)


def opening(folder: str) -> str:
    return f"--LabApp.default_url=/lab/tree/{folder}/index.ipynb"


class IllustratedContents(AsyncLargeFileManager):
    """Puts the stills in as a notebook is opened, and takes them out again as it is saved."""

    async def get(self, *arguments: Any, **options: Any) -> Any:
        model = await super().get(*arguments, **options)
        if model["type"] == "notebook" and model["content"]:
            stills.add_to(model["content"], stills.prepared())
        return model

    async def save(self, model: Any, path: str = "") -> Any:
        if model.get("type") == "notebook" and model.get("content"):
            stills.remove_from(model["content"])
        return await super().save(model, path)

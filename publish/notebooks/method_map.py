"""The map of the method: what each chapter adds, from the sun's place to a year in the cells."""

from solarlib._base.language import later, say

STAGES = {
    "primer": ("P", later("Find the sun"), r"\delta,\ \omega,\ \theta_s"),
    "1-statistics": ("1", later("Describe the weather"), r"\mu,\ \sigma"),
    "2-nature": ("2", later("Measure the sky"), r"G_d(0) \to K_T"),
    "3-components": ("3", later("Split the day"), r"B_d,\ D_d"),
    "4-generators": ("4", later("Reach the cells"), r"G(\beta, \alpha) \to G_{ef}"),
    "5-typologies": ("5", later("Follow the sun"), r"\beta(t),\ \alpha(t)"),
    "6-static-systems": ("6", later("Add up the year"), r"\beta_{opt},\ G_{efa}"),
}


def markdown(here: str) -> str:
    """List the stages. Each links to its chapter, except that of the page `here`."""
    lines = []
    for page, (number, job, symbols) in STAGES.items():
        label = f"**{number}** {say(job)}"
        stage = f"{label} *{say('You are here')}*" if page == here else f"[{label}]({page}.ipynb)"
        lines.append(f"- {stage} ${symbols}$")
    return "\n".join(lines)

"""What the scripts of the page "Study" say."""

from solarlib._base.language import later

WORDS = {
    # study.js
    "readFirst": later("Read this first:"),
    "taughtIn": later("It is taught in:"),
    "buildsOn": later("It builds on:"),
    "yourSlip": later("Your slip: {slip}"),
    "why_sitting": later("You have a mock exam under way."),
    "doNext": later("Do this next"),
    "diagnose": later("I know some of it: test me"),
    "notYet": later("I don't know this yet"),
    "inHand": later(
        "Solve it on paper, and check your answer. It counts if your first check is right, with"
        " the solution closed."
    ),
    "outcome_clean": later("You got it right at the first try, on new data."),
    "outcome_missed": later(
        "Your first try was not right, so this one does not count. You will get other data."
    ),
    "outcome_shown": later(
        "You have seen the solution, so that one does not count. You will get other data."
    ),
    "why_diagnostic": later(
        "The test goes on with “{name}”. If you solve it, you skip the skills that it needs."
    ),
    "why_slip": later("Next is “{name}”, with data on which a slip of yours would show."),
    "why_review": later(
        "Next is “{name}”. You solved it on an earlier day, and solving it again makes it firm."
    ),
    "why_missed": later("Next is “{name}”, since your last try at it did not count."),
    "why_new": later("Next is “{name}”, the first skill on your route that you have not tried."),
    "why_exam": later("You have covered every skill on your route. A mock exam comes next."),
    "why_rest": later(
        "There is nothing left on this route for today. Come back another day to make your "
        "skills firm, or take a longer route."
    ),
    "skill_new": later("Not tried"),
    "skill_aside": later("Not on your route"),
    "skill_missed": later("To try again"),
    "skill_mastered": later("✓ Mastered"),
    "skill_due": later("✓ Mastered: ready to review"),
    "skill_firm": later("✓✓ Firm"),
    "skill_skipped": later("Skipped: you used it in “{name}”"),
    "once": later("Once."),
    "times": later("{count} times."),
    "avoidedSince": later("You have avoided it since."),
    "seeExplorer": later("See it in the explorer."),
    "tryWithSlip": later("Practise this slip"),
    "noSlips": later("None so far."),
    # mock-exam.js
    "chooseAChapter": later("Tick at least one chapter."),
    "question": later("Question {place}. Points: {points}"),
    "minutesLeft": later("{left} min left"),
    "timeIsUp": later("Time is up. Hand in when you are ready."),
    "handIn": later("Hand in"),
    "handInEmpty": later("Answers still empty: {count}. Hand in anyway?"),
    "following": later(
        "The mark may still rise: we are checking which answers follow from your earlier ones."
    ),
    "notFollowed": later(
        "This mark has no credit for answers that follow from your earlier ones. Reload the "
        "page to check those."
    ),
    "earned": later("Points: {earned} of {points}"),
    "yourMark": later("Your mark: {mark} out of {full}"),
    "timeTaken": later("You took {minutes} min, of {allowed}."),
    "revise": later("This is what to revise:"),
    "nothingToRevise": later("There is nothing to revise."),
    "practise": later("Practise this"),
    "anotherExam": later("Set another exam"),
}

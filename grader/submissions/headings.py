"""The headings and keys of a file of answers that name neither a person nor a question."""

import re

from manivelle_base.files.spelling import folded

_ROLES = {
    heading: role
    for role, headings in {
        "exercise": "exercice,exercise,exo,ex,exercise id",
        "question": "question,questions,q,label,question id,n question,no question,numero de question",
        "answer": "reponse,reponses,answer,answers,response,responses,reponse de l eleve,student answer",
        "aside": "classe,class,groupe,groupes,group,groups,date,horodateur,timestamp,horodatage,commentaire,"
        "comment,comments,remarque,remarques,note,notes,format,title,titre,saved,seed,"
        "heure de debut,heure de fin,start time,completion time,heure de la derniere modification,"
        "last modified time,score,score total,total score,total points,total des points,"
        "nombre total de points,quiz feedback,commentaires du questionnaire,"
        "commentaires sur le questionnaire,grade posted time,heure de publication de la note,"
        "nom d utilisateur,username,langue,language",
    }.items()
    for heading in headings.split(",")
}
_GRADING = r"(?:scores?|points?|notes?|feedback|commentaires?|comments?)"
_FORM_GRADING = re.compile(rf"^{_GRADING}\s*[-–—:]\s|[\[(]{_GRADING}[\])]$", re.IGNORECASE)
"""A quiz's own marking of a question: `Q1.1 [Score]` in Google Forms, `Points - Q1.1` in Microsoft Forms."""


def is_form_grading(heading: str) -> bool:
    """True for a column that is about a question, but holds no answer."""
    return _FORM_GRADING.search(heading) is not None


def counts_responses(headings: list[str]) -> bool:
    """Microsoft Forms starts with an `ID` that is the rank of the response, and no student's number."""
    return [folded(heading) for heading in headings[:2]] in (["id", "heure de debut"], ["id", "start time"])


def role_of(heading: str) -> str | None:
    """`aside` is for what has no bearing on the mark."""
    return _ROLES.get(folded(heading))


def qualified(exercise: str, question: str) -> str:
    """A question's name with its exercise, unless it already says which."""
    return f"{exercise}/{question}" if exercise and not any(sign in question for sign in "./,") else question

"""The headings and keys of a file of answers that name neither a person nor a question."""

from grader.files.spelling import folded

_ROLES = {
    heading: role
    for role, headings in {
        "exercise": "exercice,exercise,exo,ex,exercise id",
        "question": "question,questions,q,label,question id,n question,no question,numero de question",
        "answer": "reponse,reponses,answer,answers,response,responses,reponse de l eleve,student answer",
        "aside": "classe,class,groupe,groupes,group,groups,date,horodateur,timestamp,horodatage,commentaire,"
        "comment,comments,remarque,remarques,note,notes,format,title,titre,saved,seed",
    }.items()
    for heading in headings.split(",")
}


def role_of(heading: str) -> str | None:
    """`aside` is for what has no bearing on the mark."""
    return _ROLES.get(folded(heading))


def qualified(exercise: str, question: str) -> str:
    """A question's name with its exercise, unless it already says which."""
    return f"{exercise}/{question}" if exercise and not any(sign in question for sign in "./,") else question

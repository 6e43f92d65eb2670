import pytest
import xlsxwriter

from grader.submissions.roster import read_students
from manivelle_base.errors import InputError

IDS = ["eloise-exemple", "de-essai-jean-l-noel"]
LISTS = {
    "one name a line": "Éloïse Exemple\n\nJean-Noël de l'Essai\n",
    "numbered": "1. Éloïse Exemple\n2. Jean-Noël de l’Essai",
    "comma in the name": "Nom\nExemple, Éloïse\nde l'Essai, Jean-Noël",
    "addresses": "Eloise EXEMPLE <e@example.invalid>\nJean Noel de l'Essai <j@example.invalid>",
    "no header": "Exemple;Éloïse;e@example.invalid\nde l'Essai;Jean-Noël;j@example.invalid",
    "moodle": 'Prénom,"Nom de famille","Adresse de courriel",Groupes\nÉloïse,Exemple,e@example.invalid,\n'
    "Jean-Noël,de l'Essai,j@example.invalid,A",
    "pronote": "Élèves;;Né(e) le;Sexe\nEXEMPLE Éloïse;;01/02/2007;F\n"
    "DE L'ESSAI Jean-Noël;x;03/04/2007;M\n2 élèves;;;",
    "full and first": "Élève;Prénom\nEXEMPLE Éloïse;Éloïse\nde l'Essai;Jean-Noël",
    "title rows": "Classe de PCSI, 2026\n\nlast_name\tFirstName\nExemple\tÉloïse\n\t\nde l'Essai\tJean-Noël",
    "declared separator": 'sep=;\nNOM ; PRÉNOM(S)\nExemple ; Éloïse\n"de l\'Essai" ; Jean-Noël',
}


@pytest.fixture
def read(tmp_path):
    def read_list(text, encoding="utf-8", known=()):
        (tmp_path / "classe é.csv").write_bytes(text.encode(encoding))
        return read_students(tmp_path / "classe é.csv", known)

    return read_list


@pytest.mark.parametrize("text", LISTS.values(), ids=LISTS)
def test_every_layout_gives_the_same_ids(read, text):
    assert [student.id for student in read(text)] == IDS


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"]
)
def test_every_encoding_gives_the_same_names(read, encoding, ending):
    students = read(LISTS["moodle"].replace("\n", ending), encoding)
    assert [student.name for student in students] == ["Éloïse Exemple", "Jean-Noël de l'Essai"]


def test_text_encoded_twice_is_restored(read):
    assert read("Léa Modèle".encode().decode("cp1252"), "utf-8-sig")[0].name == "Léa Modèle"


def test_one_line_or_byte_in_another_encoding_spoils_no_other(tmp_path):
    (tmp_path / "a.txt").write_bytes(
        "Léa Modèle ".encode() + "Noë\nZoé Test\n".encode("cp1252") + "Éva Test".encode()
    )
    assert [student.name for student in read_students(tmp_path / "a.txt")] == [
        "Léa Modèle Noë",
        "Zoé Test",
        "Éva Test",
    ]


def test_a_code_page_of_another_alphabet_is_refused(read):
    with pytest.raises(InputError, match="unknown encoding"):
        read("Пример Тест", "cp1251")


def test_a_workbook_with_a_title_and_computed_names(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "classe.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("B2", "PCSI")
        sheet.write_row("B4", ["Élève", "Numéro"])
        sheet.write_formula("B5", '="Éloïse "&"Exemple"', value="Éloïse Exemple")
        sheet.write("C5", 2026001)
    [student] = read_students(tmp_path / "classe.xlsx")
    assert (student.name, student.number) == ("Éloïse Exemple", "2026001")


def test_a_name_is_kept_as_typed(read):
    assert read("D'Alembert #1_<b>\n")[0].name == "D'Alembert #1_<b>"


def test_a_late_namesake_changes_nobody(read):
    [first] = read("Nom,Mail\nLéa Test,a@example.invalid")
    appended = read("Nom,Mail\nLéa Test,a@example.invalid\nLéa Test,b@example.invalid")
    inserted = read("Nom,Mail\nLéa Test,b@example.invalid\nLéa Test,a@example.invalid", known=[first])
    assert appended == inserted[::-1]
    assert appended[0] == first
    assert appended[1].id != first.id


@pytest.mark.parametrize(
    ("text", "line", "advice"),
    [
        ("Léa Test\nMax Essai\nTEST Lea", 3, "also on line 1"),
        ("", None, "nobody"),
        ("Nom;Courriel\n;a@example.invalid", 2, "no name"),
        ("Test;Léa;PCSI;interne", 1, "headings"),
        ('Nom;Prénom\n"Test;Léa\nEssai;Max', 2, "quote"),
        ("%PDF\x00\x01\x02 binary content of some length", None, "not a text file"),
        ("PK\x03\x04 cut short", None, "workbook"),
        ("a\n" * 200_001, None, "rows"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_list_is_refused(read, text, line, advice):
    with pytest.raises(InputError, match=advice) as caught:
        read(text)
    assert caught.value.line == line

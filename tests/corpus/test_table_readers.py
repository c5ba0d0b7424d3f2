import unicodedata

import pytest

from ilpmorph import IlpmorphError, Triple, read

SHEET = "form,lemma,tag,count\nhiše,hiša,Ncfsg,3\nžabe,žaba,Ncfsg,1\nčlanki,članek,Ncmpn,2\n"
TRIPLES = [
    Triple("hiše", "hiša", "Ncfsg", 3),
    Triple("žabe", "žaba", "Ncfsg", 1),
    Triple("članki", "članek", "Ncmpn", 2),
]
SAVED_AS = {
    "clean": SHEET,
    "bom": SHEET.encode("utf-8-sig"),
    "utf16": SHEET.encode("utf-16"),
    "crlf": SHEET.replace("\n", "\r\n"),
    "semicolons": SHEET.replace(",", ";"),
    "blank rows": SHEET.replace("\n", "\n,,,\n\n"),
    "title": "My word list,,,\n" + SHEET,
    "spaces": SHEET.replace(",", " , "),
    "nfd": unicodedata.normalize("NFD", SHEET),
    "cp1250": SHEET.encode("cp1250"),
    "latin2": SHEET.encode("iso8859-2"),
}


def conllu(*words):
    return "".join(f"{word}\t0\troot\t_\t_\n" for word in (w.replace(" ", "\t") for w in words))


@pytest.mark.parametrize("way", SAVED_AS)
def test_files_as_people_save_them_give_the_clean_result(write, way):
    assert list(read(write(SAVED_AS[way]))) == TRIPLES


def test_an_unsafe_code_page_is_asked_for(write):
    path = write("form,lemma\ncrèmes,crème\n".encode("cp1252"))
    with pytest.raises(IlpmorphError, match="input:2: .*--encoding"):
        list(read(path))
    assert next(read(path, encoding="cp1252")).form == "crèmes"


@pytest.mark.parametrize(
    ("text", "triple"),
    [
        ("mize\tmiza\tNcfsg\n", Triple("mize", "miza", "Ncfsg")),
        ("miza\t=\tNcfsn\n", Triple("miza", "miza", "Ncfsn")),
        ("miza\tmize\tN;GEN;SG\n", Triple("mize", "miza", "N;GEN;SG")),
        ("lesen\tLesung\n", Triple("Lesung", "lesen", "pair")),
        ("mize\tmiza\tNcfsg\tx\tNOUN\tx\t17\t0.1\n", Triple("mize", "miza", "Ncfsg", 17)),
    ],
)
def test_column_order_is_recognised(write, text, triple):
    assert list(read(write(text))) == [triple]


def test_an_ambiguous_order_names_the_option_that_settles_it(write):
    path = write("go\twent\tpast\n")
    with pytest.raises(IlpmorphError, match="--columns"):
        list(read(path))
    assert list(read(path, columns=["lemma", "form", "tag"])) == [Triple("went", "go", "past")]


def test_a_bad_line_is_an_error_or_is_counted(write, caplog):
    path = write(SHEET + "stray\n")
    with pytest.raises(IlpmorphError, match="input:5: .*--skip-bad"):
        list(read(path))
    assert list(read(path, skip_bad=True)) == TRIPLES
    assert "skipped 1 bad lines" in caplog.text


@pytest.mark.parametrize(("length", "message"), [(501, "limit is 500"), (2_000_000, "1,000,000")])
def test_limits(write, length, message):
    with pytest.raises(IlpmorphError, match=f"input:5: .*{message}"):
        list(read(write(SHEET + "a" * length + ",a,Ncfsg,1\n")))


def test_a_treebank_gives_msds_and_skips_what_cannot_be_learned_from(write, caplog):
    text = "# sent_id = 1\n" + conllu(
        "1-2 nanj _ _ _ _",
        "1 Mize miza NOUN Ncfsg Case=Gen",
        "1.1 je biti AUX Va _",
        "2 hiše _ NOUN Ncfsg _",
        "3 mzie miza NOUN Ncfsg Typo=Yes",
    )
    assert list(read(write(text))) == [Triple("mize", "miza", "Ncfsg")]
    assert "1 words without a lemma and tag, 1 marked typos" in caplog.text


def test_a_treebank_without_msds_gives_features_and_unmarked_lemmas(write):
    text = conllu("1 abikaasale abi_kaasa NOUN S Case=All|Number=Sing")
    assert list(read(write(text))) == [
        Triple("abikaasale", "abikaasa", "NOUN|Case=All|Number=Sing")
    ]


@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_msds_in_a_treebank_are_found_whatever_its_line_ends(write, line_end):
    text = "# sent_id = 1\n" + conllu("1 hiše hiša NOUN Ncfsg _", "2 žabe žaba NOUN Ncfsg _")
    assert {triple.tag for triple in read(write(text.replace("\n", line_end)))} == {"Ncfsg"}


@pytest.mark.parametrize("note", ["CorrectForm=mize", "SpaceAfter=No|CorrectCase=Gen"])
def test_a_corrected_word_is_a_typo_though_not_marked_as_one(write, caplog, note):
    text = conllu("1 mzie miza NOUN Ncfsg _").replace("_\n", f"{note}\n")
    text += conllu("2 lipe lipa NOUN Ncfsg _").replace("_\n", "CorrectSpaceAfter=Yes\n")
    assert list(read(write(text))) == [Triple("lipe", "lipa", "Ncfsg")]
    assert "1 marked typos" in caplog.text

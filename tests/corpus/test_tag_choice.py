"""Which columns or attributes make the tag, and which words are not learned from."""

import pytest
from support import cli

from ilpmorph import IlpmorphError, Triple, evaluate, induce, read


def conllu(*words):
    """Each word is its form, lemma, UPOS, XPOS, FEATS and perhaps its relation."""
    rows = ([*word.split(), "dep"] for word in words)
    return "".join(
        "\t".join([str(n), *row[:5], "0", row[5], "_", "_"]) + "\n" for n, row in enumerate(rows, 1)
    )


def tei(words, language="und"):
    return f'<TEI><text xml:lang="{language}"><body><div>{words}</div></body></text></TEI>'


def tags(path, **options):
    return [triple.tag for triple in read(path, **options)]


def words(path):
    return [(triple.lemma, triple.form) for triple in read(path)]


@pytest.mark.parametrize("xpos", ["Noun", "Subst", "NN", "_"])
def test_an_xpos_that_is_a_word_does_not_replace_the_features(write, xpos):
    path = write(conllu(f"fear fear NOUN {xpos} Case=Nom", f"fir fear NOUN {xpos} Case=Gen"))
    assert tags(path) == ["NOUN|Case=Nom", "NOUN|Case=Gen"]


def test_the_user_may_choose_the_tags_columns(write):
    path = write(conllu("fir fear NOUN Noun Case=Gen"))
    assert tags(path, tag_from=["XPOS", "feats"]) == ["Noun|Case=Gen"]
    with pytest.raises(IlpmorphError, match="no msd for --tag-from; choose from upos, xpos, feats"):
        tags(path, tag_from="msd")


def test_penn_tags_are_used_in_learning_and_in_lemmatising(write, tmp_path):
    path = write(conllu("jumped jump VERB VBD _", "jumps jump VERB VBZ _"))
    assert tags(path) == ["VBD", "VBZ"]
    induce(read(path)).save(tmp_path / "model.pl")
    text = write(conllu("kicked _ VERB VBD _"), "text")
    assert cli("lemmatize", tmp_path / "model.pl", text).stdout.split("\t")[2] == "kick"


def test_an_xpos_that_tells_forms_apart_joins_the_features(write):
    path = write(conllu("sang sing VERB VBD Tense=Past", "sung sing VERB VBN Tense=Past"))
    assert tags(path) == ["VERB|Tense=Past|xpos=VBD", "VERB|Tense=Past|xpos=VBN"]


def test_one_slip_in_a_treebank_does_not_change_its_tags(write):
    regular = [f"w{n}s w{n} NOUN Noun Number=Plur" for n in range(200)]
    assert set(tags(write(conllu(*regular, "w1z w1 NOUN Odd Number=Plur")))) == {"NOUN|Number=Plur"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "form,lemma,pos,case,number\nlipe,lipa,N,gen,sg\nlip,lipa,N,gen,\n",
            ["N|case=gen|number=sg", "N|case=gen"],
        ),
        ("form,lemma,upos,feats\nruns,run,NOUN,Number=Plur\n", ["NOUN|Number=Plur"]),
        ("form,lemma,pos,features\nruns,run,N,N;PL\n", ["N;PL"]),
        (
            "form,lemma,pos,sklon\nlipe,lipa,N,rod\nlipi,lipa,N,daj\n",
            ["N|sklon=rod", "N|sklon=daj"],
        ),
        ("id,form,lemma,tag,gloss\n1,oxen,ox,N;PL,a\n2,oxes,ox,N;PL,b\n", ["N;PL", "N;PL"]),
        (
            "lipe\tlipa\tNOUN\tCase=Gen\nlipam\tlipa\tNOUN\tCase=Dat\n",
            ["NOUN|Case=Gen", "NOUN|Case=Dat"],
        ),
    ],
)
def test_a_tables_columns_together_are_the_tag(write, text, expected):
    assert tags(write(text)) == expected


def test_a_column_that_starts_late_is_named(write, caplog, monkeypatch):
    monkeypatch.setattr("ilpmorph.corpus.tagging._SAMPLE_WORDS", 1)
    tags(write(conllu("dogs dog NOUN _ _", "dog dog NOUN _ Number=Sing")))
    assert "input:2: feats starts only here" in caplog.text


@pytest.mark.parametrize(
    ("attributes", "tag"),
    [
        ('pos="NNS"', "NNS"),
        ('type="NNS"', "NNS"),
        ('function="NCFP-Y"', "Ncfp-y"),
        ('pos="NNS" function="SUBJ"', "NNS"),
        ('pos="NOUN" msd="Number=Plur"', "NOUN|Number=Plur"),
        ('pos="NN" msd="UPosTag=NOUN|Number=Plur"', "NOUN|Number=Plur"),
        ('ana="mte:Ncfpn" msd="UPosTag=NOUN|Number=Plur"', "Ncfpn"),
    ],
)
def test_tei_keeps_its_tags_in_many_attributes(write, attributes, tag):
    path = write(tei(f'<w lemma="rosa" {attributes}>rosas</w>'))
    assert tags(path) == [tag]
    assert "nouns" in evaluate(induce(read(path), learner="prism"), read(path)).scores["syn"]


@pytest.mark.parametrize(
    "content",
    [
        "<choice>\n <orig>lype</orig>\n <reg>lipe</reg>\n</choice>",
        "li<choice><corr>p</corr><sic>b</sic></choice>e",
        'li\n  <lb break="no"/>pe',
        'li-<pb break="no"/>\npe',
        "li<del>m</del><add>p</add>e<note>blotted</note>",
    ],
)
def test_a_tei_word_is_its_edited_text(write, content):
    assert words(write(tei(f'<w lemma="lipa" ana="#Ncfsg">{content}</w>'))) == [("lipa", "lipe")]


def test_tei_parts_and_choices_between_words(write, caplog):
    text = (
        '<w>du<w norm="de" pos="ADP" lemma="de"/><w norm="le" pos="DET" lemma="le"/></w>'
        '<choice><sic><w pos="N" lemma="roi">rio</w></sic><corr><w pos="N" lemma="roi">roi</w>'
        "</corr></choice>"
    )
    assert words(write(tei(text))) == [("de", "de"), ("le", "le"), ("roi", "roi")]
    assert "skipped 1 words that the editor replaced or deleted\n" in caplog.text


def test_a_declared_language_settles_the_positions(write):
    text = '<w lemma="дом" ana="#Ncmsgn">дома</w><w lemma="вол" ana="#Ncmsgy">вола</w>'
    model = induce(read(write(tei(text, "ru"))), ignore="animacy", learner="prism")
    assert "1 concepts" in model.text


def test_conllu_plus_names_its_columns(write, tmp_path):
    path = write("# global.columns = ID LEMMA UPOS FORM NER:X\n1\tox\tNOUN\toxen\t*\n")
    assert list(read(path)) == [Triple("oxen", "ox", "NOUN")]
    induce(read(path)).save(tmp_path / "model.pl")
    text = write(path.read_text().replace("\tox\t", "\t_\t"), "text")
    assert cli("lemmatize", tmp_path / "model.pl", text).stdout == path.read_text()


@pytest.mark.parametrize(
    ("word", "pair"),
    [
        ("Ilıklar ılık", ("ılık", "ılıklar")),
        ("KIRLARI kır", ("kır", "kırları")),
        ("İPLERİ ip", ("ip", "ipleri")),
        ("ΝΌΜΟΥΣ νόμος", ("νόμος", "νόμους")),
        ("työajan työ#aika", ("työaika", "työajan")),
        ("linja-auton linja#auto", ("linja-auto", "linja-auton")),
        ("kiment ki+megy", ("kimegy", "kiment")),
        ("C#s C#", ("C#", "C#s")),
        ("li\xadpe\u200b lipa", ("lipa", "lipe")),
    ],
)
def test_what_text_and_annotation_added_is_undone(write, word, pair):
    assert words(write(conllu(f"{word} NOUN _ _"))) == [pair]


def test_a_word_split_by_mistake_is_skipped(write, caplog):
    text = conllu("with without ADP _ _", "out _ X _ _ goeswith", "hens hen NOUN _ _")
    assert words(write(text)) == [("hen", "hens")]
    assert "skipped 2 parts of words split by mistake" in caplog.text


def test_placeholders_are_skipped_but_words_like_them_survive(write, caplog):
    rows = "hens,NA,NNS\nzorks,<unknown>,NNS\n—,can,VBG\nhens,hen,N/A\n"
    rows += "NAs,NA,NNS\nNA,na,IN\n-,-,:\nbn,nan,VB\n"
    found = words(write("form,lemma,tag\n" + rows))
    assert found == [("NA", "NAs"), ("na", "NA"), ("-", "-"), ("nan", "bn")]
    assert "2 empty forms or placeholders such as NA, 1 empty forms marked as gaps" in caplog.text


def test_induce_says_what_it_understood(write, tmp_path):
    path = write(conllu("fir fear NOUN Noun Case=Gen", "x _ X _ _"))
    lines = cli("induce", path, "-o", tmp_path / "model.pl", "--jobs", "1").stderr.splitlines()
    assert lines[:3] == [
        f"{path}: skipped 1 words without a lemma and tag",
        f"{path}: read as CoNLL-U; tags from upos + feats, not xpos (--tag-from overrides)",
        "1 examples of 1 lemmas and 1 tags, such as fear + NOUN|Case=Gen → fir",
    ]


def test_lost_features_get_a_warning(write, caplog):
    path = write(conllu("fear fear NOUN Noun Case=Nom", "fir fear NOUN Noun Case=Gen"))
    induce(read(path), learner="prism")
    assert "several outputs" not in caplog.text
    induce(read(path, tag_from="xpos"), learner="prism")
    assert "100% of the inputs have several outputs, as fear + Noun → " in caplog.text


def test_evaluate_says_when_the_tags_are_of_another_kind(write, model_file):
    done = cli("evaluate", model_file, write(conllu("mize miza NOUN _ Case=Gen")))
    assert "saw none of these tags" in done.stderr


def test_a_tei_word_marked_sic_is_a_typo(write, caplog):
    text = '<sic><w pos="N" lemma="roi">rio</w></sic><w pos="N" lemma="loi">loi</w>'
    assert words(write(tei(text))) == [("loi", "loi")]
    assert "1 marked typos" in caplog.text

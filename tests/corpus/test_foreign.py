"""Markup, keys and counts are never words, and a file of another kind is called by its name."""

import bz2
import io
import zipfile

import pytest
from reading import examples, refusal

from ilpmorph import IlpmorphError
from ilpmorph.corpus import read_lemmas


def zipped(name):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(name, "hen,hens\n")
    return content.getvalue()


FOREIGN = {
    "JSON": '[\n {"lemma": "hen", "form": "hens"},\n {"lemma": "ox", "form": "oxen"}\n]\n',
    "YAML": "hen: [hen, hens]\nox: [ox, oxen]\n",
    "data printed by Python": "('hen', 'hens')\n('ox', 'oxen')\n",
    "a program": 'words = [\n  "hen", "hens",\n]\n',
    "a web page": "<!DOCTYPE html>\n<html><p>hen, hens</p></html>",
    "XML with the root <Lexicon>": "<Lexicon><Lemma>hen</Lemma></Lexicon>",
    "an Apertium dictionary": "<dictionary>\n<sdefs></sdefs></dictionary>",
    "lexc source": "LEXICON Root\nhen Noun ;\nox Noun ;\n",
    "a Hunspell dictionary": "2\nhen/S\tpo:noun\nox/N\tpo:noun\n",
    "a Hunspell affix file": "SFX S Y 1\nSFX S 0 s .\n",
    "a Toolbox file": "\\lx hen\n\\pl hens\n",
    "a Markdown table": "| lemma | form |\n|:-|:-|\n| hen | hens |\n",
    "a vertical corpus": "<s>\nhens\tNNS\then\n</s>\n<s>\noxen\tNNS\tox\n</s>\n",
    "a DELA dictionary": "poules,poule.N:fp\nboeufs,boeuf.N:mp\n",
    "pronunciations": "HEN  HH EH1 N\nOX  AA1 K S\n",
    "the pairs of a transducer": "hen<N><pl>\thens\nox<N><pl>\toxen\n",
    "a table of Paralex": "lexeme_id,label,POS\nhen_1,hen,noun\n",
    "a TEI dictionary": "<TEI><entry><form><orth>hen</orth></form></entry></TEI>",
    "words between signs": "hen|hens|N;PL\nox -> oxen\n",
    "a list of words with counts": "hen 12\nox 3\n",
    "a list of words": "hen\nox\n",
    "running text": "The hens and the oxen, they say, were fed.\n",
    "subtitles": "1\n00:00:01,000 --> 00:00:02,500\nHens, oxen\n",
    "a CHAT transcript": "@Begin\n*CHI:\tmore hens .\n@End\n",
    "a file of Praat": 'File type = "ooTextFile"\nxmin = 0\n',
    "word vectors": "2 3\nhen 0.1 -0.2 0.3\nhens 0.1 0.2 0.4\n",
    "tagged text without lemmas": "The/DT hens/NNS ,/, fed/VBN\n",
    "syntax trees": "(S (NP (NNS hens)) (VP (VBD fed)))\n",
    "segmented words": "hens\then+s\noxen\tox en\n",
    "a PDF document": b"%PDF-1.7\nhen,hens\n",
    "an archive": bz2.compress(b"hen,hens\n"),
    "a zip archive": zipped("words.csv"),
    "a Word document": zipped("word/document.xml"),
    "an OpenDocument file": zipped("content.xml"),
}


@pytest.mark.parametrize("name", FOREIGN)
def test_a_foreign_file_is_called_what_it_looks_like(write, name):
    assert f"looks like {name}" in refusal(write(FOREIGN[name]))


@pytest.mark.parametrize(
    ("text", "what"),
    [
        ("hen\tN\t12\nox\tN\t7\nrun\tV\t3\n", "numbers"),
        ("hens\t[WORD=hen][NUM=PL]\noxen\t[WORD=ox][NUM=PL]\n", "markup"),
        ("hen[N][Pl]\thens\nox[N][Pl]\toxen\n", "markup"),
        ("hen\thens.wav\nox\toxen.wav\n", "markup"),
        ("hen\then.n.01\nox\tox.n.02\n", "markup"),
        ("hens\then/SM\noxen\tox/N\n", "markup"),
        ("lemma=hen,form=hens\nlemma=cat,form=cats\n", "markup"),
        ("lemma,form,tag\nhen+N+Pl,hens,N;PL\nox+N+Pl,oxen,N;PL\n", "markup"),
        ("hens, hen => hen\noxen, ox => ox\n", "markup"),
        ("hens\then @@s\noxen\tox @@en\n", "markup"),
    ],
)
def test_a_table_of_other_things_is_refused(write, text, what):
    assert f"has {what} where lemmas and forms should be" in refusal(write(text))


@pytest.mark.parametrize(
    ("cell", "reason"),
    [
        ("<b>cows</b>", "words with markup"),
        ("{{plural|cow}}", "words with markup"),
        ("**cows**", "words with markup"),
        ("〃", "signs or remarks in place of forms"),
        ("(same)", "signs or remarks in place of forms"),
        ("?cowen", "forms with a note or a star"),
        ("cow_2", "words with markup"),
        ("cow{s/en}", "words with markup"),
        ("TODO", "empty forms or placeholders"),
        ("2024-01-02", "numbers in place of words"),
        ("2 forms", "numbers in place of words"),
        ("12", "numbers in place of words"),
        ("*cowen", "forms with a note or a star"),
        ("kine (archaic)", "forms with a note or a star"),
        ("cows[2]", "forms with a note or a star"),
    ],
)
def test_a_stray_cell_that_is_no_word_is_counted(write, caplog, cell, reason):
    path = write(f"lemma,N;PL\nhen,hens\nox,oxen\ncow,{cell}\n")
    assert examples(path) == ["hen N;PL hens", "ox N;PL oxen"]
    assert f"skipped 1 {reason}" in caplog.text


@pytest.mark.parametrize(
    "pair",
    ["EU\tEU:n", "mp3\tmp3s", "gel\tgelir mi?", ">ab\t>abw", "import\timported", "-ism\t-isms"]
    + ["mg/L\tmg/Ls"],
)
def test_odd_words_are_still_words(write, pair):
    assert examples(write(f"{pair}\tN;PL\n")) == [pair.replace("\t", " N;PL ")]


@pytest.mark.parametrize(
    "text",
    [
        "ID,Language_ID,Form,Parameter_ID,Source\n1,slv,lipe,lindens,novak1999\n2,slv,noge,legs,novak1999\n",
        "ID,Language_ID,Parameter_ID,Form\n1,slv,lindens,lipe\n",
        "input,form,tag\ninterview,lipe,N;PL\nradio,kože,N;PL\n",
        "lexeme,form,tag\nTREE,lipe,N;PL\nSKIN,kože,N;PL\n",
        "ending,N;DAT,N;ACC\n-ae,portae,portam\n-i,servo,servum\n",
        "word,base,tag\n" + "".join(f"{x}ipe,Slavic,N;PL\n" for x in "lkrp"),
        "word,gloss\nlipa,linden\nkoža,skin\nžaba,frog\n",
        ",singular,plural\nnominative,lipa,lipe\ngenitive,lipe,lip\n",
    ],
)
def test_a_column_is_no_lemma_unless_the_words_bear_it_out(write, text):
    assert "no lemma column" in refusal(write(text))


def test_of_two_would_be_lemma_columns_the_words_choose(write):
    path = write("Source,Form,Lemma,Tag\nhall1990,hens,hen,N;PL\nhall1990,oxen,ox,N;PL\n")
    assert examples(path) == ["hen N;PL hens", "ox N;PL oxen"]


def test_a_few_unlike_pairs_get_a_warning_and_many_are_refused(write, caplog):
    rows = [f"{a}aba,{b}oro\n" for a, b in zip("bcdfghjklmn", "cdfghjklmnb", strict=True)]
    assert len(examples(write("".join(rows[:4])))) == 4
    assert "its forms are unlike their lemmas" in caplog.text
    assert "no lemma column" in refusal(write("".join(rows)))
    assert len(examples(write("".join(rows)), columns="lemma,form")) == 11


def test_roots_are_lemmas(write):
    rows = [f"{x}tb,ya{x}tubu,V;PRS\n" for x in "bcdfghjklmn"]
    assert len(examples(write("lemma,form,tag\n" + "".join(rows)))) == 11


@pytest.mark.parametrize(
    "text",
    [
        "2\nlipa/AB\nkoža\n",
        "2\nlipa/12,7\tpo:noun\nkoža po:noun\n",
        "2\r\nlipa\r\nkoža\r\n",
        "2 # words\nlipa/A\nkoža\n",
        "lipa/AB\nkoža/C\nlipa\n",
        "personal_ws-1.1 sl 2\nlipa\nkoža\n",
        "lipa 0.5\nkoža 3e-07\n",
        "0.5\tlipa\n0.25\tkoža\n",
        '- "lipa"\n- koža (f.)\n',
        "lipa+N\nkoža+N+Fem\n",
        "lipa, -e\nkoža, -e\n",
        "lipa\n<hr/>\nkoža\nTotal: 2\n",
        "lemma\nlipa\nkoža\n",
        "lipa\t12\nkoža\t3\n",
        "     12 lipa\n      3 koža\n",
        "id,headword,gloss\n1,lipa,linden\n2,koža,skin\n",
        "lipe:lipa<n><pl>\nkože:koža<n><pl>\n",
    ],
)
def test_a_list_of_lemmas_gives_only_its_words(write, text):
    assert read_lemmas(write(text)) == {"lipa", "koža"}


def test_markup_is_no_list_of_lemmas(write):
    with pytest.raises(IlpmorphError, match="looks like JSON"):
        read_lemmas(write('[\n"lipa",\n"koža"\n]\n'))


def test_a_sign_without_a_lemma_is_a_bad_line(write):
    assert "input:3: " in refusal(write("lemma,N;PL\nhen,hens\n,=\nox,oxen\n"))


def test_words_beside_their_sounds_are_no_pairs(write):
    path = write("hen\th ɛ n\nbat\tb æ t\n")
    assert "looks like pronunciations" in refusal(path)
    assert len(examples(path, format="pairs")) == 2

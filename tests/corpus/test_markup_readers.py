import gzip

import pytest

from ilpmorph import IlpmorphError, Triple, read

CES = """<cesAna><chunk>
<TOK TYPE=WORD><ORTH>&Ccaron;lanki</ORTH>
 <disamb><base>&ccaron;lanek</base><msd>Ncmpn</msd></disamb>
 <lex><base>&ccaron;lanek<msd>Ncmpi<lex><base>&ccaron;lanek<msd>Ncmpn
<tok type=PUNCT><orth>.</tok>
<chunk><tok type=WORD><orth>O'Brienu<lex><base>O'Brien<msd>Npmsd</cesAna>
"""
TEI = """<?xml version="1.0"?><TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><p><w lemma="x" ana="#X">x</w></p></teiHeader><text><body>
<div type="part"><div><s><w lemma="veža" ana="#Ncfsn">Veža</w><c>.</c></s></div></div>
<div n="APPENDIX"><s><w lemma="ad_hoc" ana="#Rgp">ad hoc</w></s></div>
</body><back><div><fs/></div></back></text></TEI>"""


def test_sgml_gives_every_lexical_reading_without_the_sentence_capital(write):
    assert list(read(write(CES))) == [
        Triple("članki", "članek", "Ncmpi", 1, 1),
        Triple("članki", "članek", "Ncmpn", 1, 1),
        Triple("O'Brienu", "O'Brien", "Npmsd", 1, 2),
    ]


def test_disamb_and_parts_narrow_a_gzipped_file(write):
    path = write(gzip.compress(CES.encode()))
    assert [t.tag for t in read(path, disamb=True)] == ["Ncmpn"]
    assert [t.tag for t in read(path, parts={2})] == ["Npmsd"]
    with pytest.raises(IlpmorphError, match="--parts can be 1, 2"):
        list(read(path, parts={7}))


def test_p5_numbers_parts_by_position(write):
    assert list(read(write(TEI))) == [
        Triple("veža", "veža", "Ncfsn", 1, 1),
        Triple("ad hoc", "ad hoc", "Rgp", 1, 2),
    ]


def test_p4_has_named_entities_and_no_namespace(write):
    p4 = """<!DOCTYPE TEI.2 SYSTEM "tei2.dtd"><TEI.2><text><body><div>
    <w lemma="ve&zcaron;a" ana="Ncfsg">ve&zcaron;e</w></div></body></text></TEI.2>"""
    assert list(read(write(p4))) == [Triple("veže", "veža", "Ncfsg", 1, 1)]


def test_an_outside_entity_is_never_loaded(write):
    secret = write("hidden", "secret.txt")
    xml = f'<!DOCTYPE TEI [<!ENTITY e SYSTEM "{secret}">]><TEI><w lemma="a" ana="N">&e;</w></TEI>'
    with pytest.raises(IlpmorphError, match="never loaded"):
        list(read(write(xml)))


def _entity_bomb():
    levels = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
    return f'<!DOCTYPE TEI [<!ENTITY e0 "ha">{levels}]><TEI><w lemma="a" ana="N">&e9;</w></TEI>'


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (_entity_bomb(), "entities"),
        ("<TEI>" + "<div>" * 250, "200"),
        ("<TEI>\n<w></TEI>", "input:2: not well-formed"),
        (CES.replace("&Ccaron;", "&nonsense;"), "input:2: unknown entity"),
        (gzip.compress(CES.encode(), mtime=0)[:60], "cut short"),
        ("", "is empty"),
    ],
    ids=["bomb", "deep", "malformed", "entity", "truncated", "empty"],
)
def test_bad_markup_is_refused_with_its_cause(write, content, message):
    with pytest.raises(IlpmorphError, match=message):
        list(read(write(content)))

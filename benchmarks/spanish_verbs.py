"""Whole tables of four irregular Spanish verbs, model-labelled, with the tags of CoNLL 2017."""

PERSONS = ["1;SG", "2;SG", "3;SG", "1;PL", "2;PL", "3;PL"]
OF_SUBJUNCTIVE = "a as a amos áis an"


def table(infinitive, present, past, future, subjunctive, others):
    """`past` has the preterite, and `others` the imperative and the gerund."""
    stem, weak = infinitive[:-2], past.split()[-1].removesuffix("eron")
    rows = {
        "V;IND;PRS;{}": present.split(),
        "V;IND;PST;{};PFV": past.split(),
        "V;IND;PST;{};IPFV": joined(stem, "ía ías ía íamos íais ían"),
        "V;IND;FUT;{}": joined(future, "é ás á emos éis án"),
        "V;COND;{}": joined(future, "ía ías ía íamos íais ían"),
        "V;SBJV;PRS;{}": joined(subjunctive, OF_SUBJUNCTIVE),
        "V;SBJV;PST;{};LGSPEC1": joined(weak, "era eras era éramos erais eran"),
        "V;SBJV;PST;{}": joined(weak, "ese eses ese ésemos eseis esen"),
        "V;SBJV;FUT;{}": joined(weak, "ere eres ere éremos ereis eren"),
        "V;NEG;IMP;{}": joined(f"no {subjunctive}", OF_SUBJUNCTIVE),
        "V;POS;IMP;{}": joined(subjunctive, OF_SUBJUNCTIVE),
    }
    forms = {
        pattern.format(person): form
        for pattern, row in rows.items()
        for person, form in zip(PERSONS, row, strict=True)
        if "IMP" not in pattern or person != "1;SG"
    }
    forms["V;POS;IMP;2;SG"], forms["V.CVB;PRS"] = others.split()
    forms["V;POS;IMP;2;PL"], forms["V;NFIN"] = infinitive[:-1] + "d", infinitive
    participles = (f"V.PTCP;PST;{x}" for x in ("MASC;SG", "FEM;SG", "MASC;PL", "FEM;PL"))
    return forms | dict(zip(participles, joined(stem, "ido ida idos idas"), strict=True))


def joined(stem, endings):
    return [stem + ending for ending in endings.split()]


def like_pedir(stem, raised):
    present = f"{raised}o {raised}es {raised}e {stem}imos {stem}ís {raised}en"
    past = f"{stem}í {stem}iste {raised}ió {stem}imos {stem}isteis {raised}ieron"
    return table(f"{stem}ir", present, past, f"{stem}ir", raised, f"{raised}e {raised}iendo")


def like_tener(front, imperative):
    present = " ".join(joined(front, "tengo tienes tiene tenemos tenéis tienen"))
    past = " ".join(joined(front, "tuve tuviste tuvo tuvimos tuvisteis tuvieron"))
    others = f"{imperative} {front}teniendo"
    return table(f"{front}tener", present, past, f"{front}tendr", f"{front}teng", others)


TABLES = {
    "pedir": like_pedir("ped", "pid"),
    "servir": like_pedir("serv", "sirv"),
    "tener": like_tener("", "ten"),
    "mantener": like_tener("man", "mantén"),
}

"""Words that decoy letters must not spell or complete."""

import codecs
import unicodedata

# English, Spanish, French and German, in ROT13 to spare the reader. Stems catch their endings.
# Changing a list changes the decoys of printed mazes, so it needs a new recipe version.
_LATIN = (
    "nany nahf nefr nff onfgneq ovgpu ow obyybpx obare obbo of ohttre ohz ohgg pyvg pbpx pbba "
    "penc phz phag qnza qvpx qvyqb qhzo qlxr snt sneg spx shpx shx tnl tbbx uryy ubzb uhzc wnc "
    "wrex wvmm xvxr xvyy xabo zvys zvatr anmv arteb avt avccyr abo afsj ahqr betl cnxv crr cravf "
    "crei cvzc cvff cbb cbea ceng cevpx chor chff encr ergneq fphz frzra frk funt fuvg fug fynt "
    "fyhg fzhg fbq fcnm fcrez fcvp fgq fgsh fhpx gneq gvg gbff gheq gjng int jnax jrr juber jvyyl "
    "jbt jbc jgs pnpn pnoeba pbab phyb wbqre zvreqn crqb crar cbyyn chgn chgb grgn iretn ovgr "
    "puvre pba phy sqc zreqr agz cq chgr fnybcr mbo nefpu svpx sbgmr uher xnpx ahggr cvzzry cbcb "
    "fpurvf "
)
_RUSSIAN_BACKWARDS = (
    "ялб онваг нвог мьред бе пож пулаз хол днам дум дзип поп скес арс кус харт рех йух еух омч "
    "хюлш "
)
WORDS = (*codecs.decode(_LATIN, "rot13").split(), *_RUSSIAN_BACKWARDS[::-1].split())


def rude_spans(letters: list[str]) -> list[tuple[int, int]]:
    """Where a rude word stands among `letters`, read either way, whatever its case or accents."""
    text = "".join(_bare(letter) for letter in letters)
    return [
        (start, start + len(word))
        for word in _BOTH_WAYS
        if word in text
        for start in range(len(text))
        if text.startswith(word, start)
    ]


def _bare(letter: str) -> str:
    return unicodedata.normalize("NFD", letter.lower())[0]


_BOTH_WAYS = ["".join(map(_bare, spelling)) for word in WORDS for spelling in (word, word[::-1])]

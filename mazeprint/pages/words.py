"""Every fixed word on a page, in each language."""

import re
from collections.abc import Mapping

from mazeprint.kinds.kind import Phrase
from mazeprint.pages.puzzle_words import PUZZLE_WORDS

LANGUAGES = ("en", "es", "fr", "de", "ru", "zh")

# Each entry is in the order of LANGUAGES.
# fmt: off
WORDS: dict[str, tuple[str, str, str, str, str, str]] = {
    "title": ("Mazes", "Laberintos", "Labyrinthes", "Labyrinthe", "Лабиринты", "迷宫"),
    "worksheet": (
        "Find the Way", "Encuentra el camino", "Trouve le chemin", "Finde den Weg",
        "Найди дорогу", "走迷宫",
    ),
    "maze": ("Maze", "Laberinto", "Labyrinthe", "Labyrinth", "Лабиринт", "迷宫"),
    "name": ("Name", "Nombre", "Nom", "Name", "Имя", "姓名"),
    "date": ("Date", "Fecha", "Date", "Datum", "Дата", "日期"),
    "level": ("Level", "Nivel", "Niveau", "Stufe", "Уровень", "难度"),
    "answers": ("Answers", "Soluciones", "Solutions", "Lösungen", "Ответы", "答案"),
    "contents": ("Contents", "Índice", "Sommaire", "Inhalt", "Содержание", "目录"),
    "version": ("Version", "Versión", "Version", "Version", "Вариант", "版本"),
    "step": ("Step", "Paso", "Étape", "Schritt", "Шаг", "步骤"),
    "answer_page": (
        "Answer on page {page}", "Solución en la página {page}", "Solution page {page}",
        "Lösung auf Seite {page}", "Ответ на с. {page}", "答案见第{page}页",
    ),
    "key_page": (
        "Answer key, page {page}", "Solucionario, página {page}", "Corrigé, page {page}",
        "Lösungsheft, Seite {page}", "Ответы, с. {page}", "答案册第{page}页",
    ),
    "puzzle_page": (
        "Puzzle on page {page}", "Página {page}", "Jeu page {page}", "Rätsel auf Seite {page}",
        "Задание на с. {page}", "题目见第{page}页",
    ),
    "belongs_to": (
        "This book belongs to", "Este libro pertenece a", "Ce livre appartient à",
        "Dieses Buch gehört", "Эта книга принадлежит", "这本书属于",
    ),
    "rights": (
        "All rights reserved.", "Todos los derechos reservados.", "Tous droits réservés.",
        "Alle Rechte vorbehalten.", "Все права защищены.", "版权所有。",
    ),
    "how_to_play": (
        "How to Play", "Cómo jugar", "Comment jouer", "So geht es", "Как играть", "玩法",
    ),
    "rules": (
        "Draw a line from the way in to the way out without crossing a wall. "
        "If you meet a dead end, go back and try another turning.",
        "Traza una línea desde la entrada hasta la salida sin cruzar ninguna pared. "
        "Si llegas a un callejón sin salida, retrocede y prueba otro camino.",
        "Trace un chemin de l’entrée à la sortie sans traverser de mur. "
        "Dans une impasse, reviens en arrière et essaie un autre passage.",
        "Zeichne eine Linie vom Eingang zum Ausgang, ohne eine Wand zu kreuzen. "
        "Kehre in einer Sackgasse um und versuche einen anderen Weg.",
        "Проведи линию от входа до выхода, не пересекая стен. "
        "Если попадёшь в тупик, вернись и попробуй другой поворот.",
        "从入口画一条线到出口，不能穿过墙壁。遇到死路就退回去，再试另一条路。",
    ),
    "rules_levels": (
        "The dots by each maze show its level, from 1 (easiest) to 10.",
        "Los puntos junto a cada laberinto indican su nivel, del 1 (el más fácil) al 10.",
        "Les points près de chaque labyrinthe donnent son niveau, de 1 (facile) à 10.",
        "Die Punkte bei jedem Labyrinth zeigen seine Stufe, von 1 (leicht) bis 10.",
        "Точки у лабиринта показывают его уровень: от 1 (самый лёгкий) до 10.",
        "每个迷宫旁的圆点表示难度，从1（最容易）到10。",
    ),
    "rules_bridges": (
        "At a bridge, go straight over or straight under. Never turn there.",
        "En un puente, sigue recto por encima o por debajo, sin girar.",
        "Sur un pont ou sous un pont, va tout droit, sans tourner.",
        "An Brücken geht es nur geradeaus: oben drüber oder unten durch.",
        "По мосту и под мостом иди только прямо, не сворачивая.",
        "遇到桥只能从桥上或桥下直走，不能拐弯。",
    ),
    "instructions": (
        "Draw a line from the start to the finish. Do not cross a wall.",
        "Traza una línea de la entrada a la meta. No cruces las paredes.",
        "Trace un chemin du départ à l’arrivée. Ne traverse aucun mur.",
        "Zeichne eine Linie vom Start zum Ziel. Kreuze keine Wand.",
        "Проведи линию от старта до финиша. Не пересекай стены.",
        "从起点画线到终点，不能穿过墙壁。",
    ),
    "instructions_paths": (
        "Follow the path from the start to the finish. Stay between its edges.",
        "Sigue el camino de la entrada a la meta sin salirte.",
        "Suis le chemin du départ à l’arrivée sans dépasser.",
        "Folge dem Weg vom Start zum Ziel. Bleib zwischen den Rändern.",
        "Иди по дорожке от старта до финиша, не выходя за края.",
        "沿着小路从起点走到终点，不要走出路边。",
    ),
    "instructions_short": (
        "Find the way from the start to the finish.",
        "Encuentra el camino de la entrada a la meta.",
        "Trouve le chemin du départ à l’arrivée.",
        "Finde den Weg vom Start zum Ziel.",
        "Найди путь от старта до финиша.",
        "找到从起点到终点的路。",
    ),
    "story": (
        "Help {who} get to {where}", "Lleva a {who} hasta {where}", "Guide {who} jusqu’à {where}",
        "Bring {who} zu {where}", "Помоги {who} дойти до {where}", "帮 {who} 找到 {where}",
    ),
    "for_ages": (
        "{count} mazes for ages {ages}", "{count} laberintos, edad: {ages}",
        "{count} labyrinthes, {ages} ans", "{count} Labyrinthe, {ages} Jahre",
        "Лабиринтов: {count}. Возраст: {ages}", "{count}个迷宫，适合{ages}岁",
    ),
    "ages": ("Ages", "Edad", "Âge", "Alter", "Возраст", "年龄"),
    "maze_count": (
        "{count} mazes", "{count} laberintos", "{count} labyrinthes", "{count} Labyrinthe",
        "Лабиринтов: {count}", "{count}个迷宫",
    ),
    "volume": (
        "Volume {number}", "Volumen {number}", "Tome {number}", "Band {number}", "Том {number}",
        "第{number}册",
    ),
    "blurb_count": (
        "{count} mazes, and no two alike.", "{count} laberintos, todos distintos.",
        "{count} labyrinthes, tous différents.", "{count} Labyrinthe, keines wie das andere.",
        "Лабиринтов: {count}, и все разные.", "{count}个迷宫，各不相同。",
    ),
    "blurb_pictures": (
        "Pictures to color in, and on every page a friend who needs help to find the way.",
        "Dibujos para colorear y, en cada página, un amigo al que ayudar a encontrar el camino.",
        "Des dessins à colorier et, à chaque page, un ami à guider.",
        "Bilder zum Ausmalen und auf jeder Seite jemand, der den Weg sucht.",
        "Картинки для раскрашивания и на каждой странице друг, которому нужно найти дорогу.",
        "每一页都有可以涂色的图画，还有一位需要你带路的朋友。",
    ),
    "blurb_climbs": (
        "They grow harder as you go.", "Van de más fácil a más difícil.",
        "Ils vont du plus facile au plus difficile.",
        "Sie werden nach und nach schwerer.", "Они постепенно усложняются.",
        "迷宫由易到难。",
    ),
    "blurb_answers": (
        "Every answer is in the book.", "Incluye todas las soluciones.",
        "Toutes les solutions sont dans le livre.", "Mit allen Lösungen.",
        "Все ответы есть в книге.",
        "书中附有全部答案。",
    ),
    "certificate": ("Well Done!", "¡Muy bien!", "Bravo !", "Gut gemacht!", "Молодец!", "真棒！"),
    "awarded": (
        "This certificate goes to", "Este diploma es para", "Ce diplôme est décerné à",
        "Diese Urkunde erhält", "Эту грамоту получает", "此证书颁发给",
    ),
    "awarded_for": (
        "for finding the way through every maze in this book.",
        "por encontrar el camino en todos los laberintos de este libro.",
        "pour avoir trouvé le chemin de tous les labyrinthes de ce livre.",
        "für den Weg durch alle Labyrinthe in diesem Buch.",
        "за прохождение всех лабиринтов этой книги.", "祝贺你走完了本书的所有迷宫。",
    ),
    "rules_paths": (
        "Follow the path from the start to the finish, and stay between its edges. "
        "If it stops, go back and try another turning.",
        "Sigue el camino desde la entrada hasta la meta sin salirte de sus bordes. "
        "Si se acaba, retrocede y prueba otro.",
        "Suis le chemin du départ à l’arrivée sans dépasser ses bords. "
        "S’il s’arrête, reviens en arrière et essaie un autre passage.",
        "Folge dem Weg vom Start zum Ziel und bleib zwischen seinen Rändern. "
        "Wenn er endet, kehre um und versuche einen anderen.",
        "Иди по дорожке от старта до финиша, не выходя за края. "
        "Если она кончилась, вернись и попробуй другой поворот.",
        "沿着小路从起点走到终点，不要走出路边。走不通就退回去，再试另一条路。",
    ),
    "rules_short": (
        "Find the way from the start to the finish, and keep to the paths. If you meet a dead "
        "end, go back and try another turning.",
        "Encuentra el camino de la entrada a la meta sin salirte. Si llegas a un callejón sin "
        "salida, retrocede y prueba otro camino.",
        "Trouve le chemin du départ à l’arrivée sans quitter les allées. Dans une impasse, "
        "reviens en arrière et essaie un autre passage.",
        "Finde den Weg vom Start zum Ziel und bleib auf den Wegen. Kehre in einer Sackgasse um "
        "und versuche einen anderen Weg.",
        "Найди путь от старта до финиша, не сходя с дорожек. Если попадёшь в тупик, вернись и "
        "попробуй другой поворот.",
        "沿着通道从起点走到终点。遇到死路就退回去，再试另一条路。",
    ),
    "spell": (
        "Follow the letters of “{word}”.", "Sigue las letras de «{word}».",
        "Suis les lettres de « {word} ».", "Folge den Buchstaben von „{word}“.",
        "Иди по буквам слова «{word}».", "按顺序沿着“{word}”走。",
    ),
    "alphabet": (
        "Follow the alphabet from {first} to {last}.",
        "Sigue el abecedario de la {first} a la {last}.",
        "Suis l’alphabet de {first} à {last}.",
        "Folge dem Alphabet von {first} bis {last}.",
        "Иди по алфавиту от {first} до {last}.",
        "按字母顺序从{first}走到{last}。",
    ),
    "count_up": (
        "Count by {step}s, starting at {first}.", "Cuenta de {step} en {step} desde el {first}.",
        "Compte de {step} en {step} à partir de {first}.",
        "Zähle ab {first} in {step}er-Schritten.", "Начни с {first} и прибавляй по {step}.",
        "从{first}开始，每次加{step}。",
    ),
    "count_down": (
        "Count down by {step}s, starting at {first}.",
        "Cuenta hacia atrás de {step} en {step} desde el {first}.",
        "Compte à rebours de {step} en {step} à partir de {first}.",
        "Zähle ab {first} in {step}er-Schritten rückwärts.",
        "Начни с {first} и вычитай по {step}.", "从{first}开始，每次减{step}。",
    ),
    "sums": (
        "Work out each sum, then take the path with the right answer.",
        "Resuelve cada operación y sigue el camino del resultado correcto.",
        "Fais chaque calcul, puis prends le chemin du bon résultat.",
        "Löse jede Aufgabe und nimm den Weg mit dem richtigen Ergebnis.",
        "Реши каждый пример и иди туда, где верный ответ.",
        "算出每道题，沿着正确答案走。",
    ),
    **PUZZLE_WORDS,
}
# fmt: on


class Words:
    def __init__(self, language: str, replaced: Mapping[str, str]) -> None:
        place = LANGUAGES.index(language)
        self.replaced = frozenset(replaced)
        """The keys for which the user has given their own words."""
        self._words = {key: texts[place] for key, texts in WORDS.items()} | dict(replaced)

    def __call__(self, key: str, **values: object) -> str:
        """Braces that name none of `values` are the user's text, and stay."""
        return re.sub(r"\{(\w+)\}", lambda m: str(values.get(m[1], m[0])), self._words[key])

    def of(self, phrase: Phrase | None) -> str:
        return self(phrase.key, **phrase.blanks) if phrase else ""

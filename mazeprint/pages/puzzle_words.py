"""For each kind of puzzle: its name, its one-line rule, and its rules in full."""

# Each entry is in the order of LANGUAGES.
# fmt: off
PUZZLE_WORDS: dict[str, tuple[str, str, str, str, str, str]] = {
    "title_maze": ("Mazes", "Laberintos", "Labyrinthes", "Labyrinthe", "Лабиринты", "迷宫"),
    "title_collect": (
        "Treasure Hunt", "Busca el tesoro", "Chasse au trésor", "Schatzsuche", "Собери всё",
        "寻宝迷宫",
    ),
    "collect": (
        "Collect all the treasures, then go out. Never turn round, or pass the same place twice.",
        "Recoge todos los tesoros y sal. No des media vuelta ni pases dos veces por un sitio.",
        "Ramasse tous les trésors et sors, sans faire demi-tour ni repasser au même endroit.",
        "Bring alle Schätze ins Ziel. Kehr nie um und geh nirgends zweimal entlang.",
        "Собери все сокровища и выйди. Не разворачивайся и нигде не проходи дважды.",
        "捡起所有宝物再到终点。不能掉头，每条路、每个路口最多走一次。",
    ),
    "rules_collect": (
        "Many ways lead to the finish, but only one passes every treasure. Never turn back, and "
        "never use a path or crossing twice, even if there is room for two lines.",
        "Muchos caminos llevan a la meta, pero solo uno pasa por todos los tesoros. No des media "
        "vuelta ni repitas ningún camino o cruce, aunque quepan dos líneas.",
        "Plusieurs chemins mènent à l’arrivée, mais un seul passe par tous les trésors. Ne fais "
        "pas demi-tour et ne repasse par aucun chemin ni carrefour, même s’il est large.",
        "Viele Wege führen ins Ziel, aber nur einer über alle Schätze. Kehr nie um und nimm "
        "keinen Weg und keine Kreuzung zweimal, auch wenn Platz für zwei Linien ist.",
        "К финишу ведёт много путей, но только один проходит через все сокровища. Нельзя идти "
        "назад и дважды проходить дорожку или развилку, даже если места хватает.",
        "通往终点的路有很多，但只有一条能经过所有宝物。不能掉头；路再宽，每条路、每个路口也最多走一次。",
    ),
    "title_keys": (
        "Keys and Doors", "Llaves y puertas", "Clés et portes", "Schlüssel und Türen",
        "Ключи и двери", "钥匙与门",
    ),
    "keys": (
        "To pass a lock, first pick up the key with the same sign. You may turn back.",
        "Para abrir un candado, recoge antes la llave con la misma figura. Puedes volver atrás.",
        "Pour ouvrir un cadenas, prends d’abord la clé au même dessin. Demi-tour permis.",
        "Hol für jedes Schloss zuerst den Schlüssel mit seinem Zeichen. Du darfst umkehren.",
        "Чтобы открыть замок, сначала возьми ключ с такой же фигурой. Можно возвращаться.",
        "先拿到图案相同的钥匙，才能打开锁。可以往回走。",
    ),
    "rules_keys": (
        "A lock opens once you have been to the key with the same shape. "
        "You may go back over your own line, and you will need to.",
        "Un candado se abre cuando has pasado por la llave con la misma figura. "
        "Puedes volver sobre tu línea, y tendrás que hacerlo.",
        "Un cadenas s’ouvre quand tu as pris la clé de même forme. "
        "Tu peux revenir sur ton trait, et il le faudra.",
        "Ein Schloss öffnet sich, sobald du beim Schlüssel mit derselben Form warst. "
        "Du darfst auf deiner Linie zurückgehen, und das musst du auch.",
        "Замок откроется, когда ты возьмёшь ключ с такой же фигурой. "
        "По своей линии можно возвращаться, и это пригодится.",
        "拿到图形相同的钥匙后，锁就会打开。你可以沿着自己画的线往回走，而且一定用得上。",
    ),
    "title_arrows": ("Arrows", "Flechas", "Flèches", "Pfeile", "Стрелки", "箭头迷宫"),
    "arrows": (
        "From the circle to the star: follow your arrow as far as you like. Stop, and follow the "
        "new arrow.",
        "Del círculo a la estrella: sigue tu flecha las casillas que quieras. Para y sigue la "
        "nueva flecha.",
        "Du rond à l’étoile : suis ta flèche aussi loin que tu veux. Arrête-toi et suis la "
        "nouvelle flèche.",
        "Vom Kreis zum Stern: Folge deinem Pfeil, so weit du willst. Halt an und folge dem neuen "
        "Pfeil.",
        "От круга до звезды: иди по стрелке на любое число клеток. Остановись и иди по новой "
        "стрелке.",
        "从圆圈到星星：顺着箭头直走，几格都可以。停下后，顺着新的箭头走。",
    ),
    "rules_arrows": (
        "Start in the circle. Move as many squares as you like the way its arrow points, "
        "then follow the arrow where you land. Squares that you pass do not count. Reach the star.",
        "Empieza en el círculo. Avanza las casillas que quieras hacia donde apunta su flecha "
        "y sigue la flecha donde caigas. Las que saltas no cuentan. Llega a la estrella.",
        "Pars du rond. Avance d’autant de cases que tu veux dans le sens de sa flèche, "
        "puis suis la flèche où tu t’arrêtes. Les cases sautées ne comptent pas. Atteins l’étoile.",
        "Beginne im Kreis. Zieh beliebig viele Felder in Richtung seines Pfeils und folge dann "
        "dem Pfeil, auf dem du landest. Übersprungene Felder zählen nicht. Erreiche den Stern.",
        "Начни с круга. Пройди по его стрелке сколько хочешь клеток, а потом иди по той стрелке, "
        "на которой остановишься. Пропущенные клетки не считаются. Дойди до звезды.",
        "从圆圈出发，沿箭头方向走任意格，再按落脚格的箭头继续走。跳过的格子不算。最后到达星星。",
    ),
    "title_jumps": ("Number Jumps", "Saltos", "Sauts", "Zahlensprünge", "Прыжки", "数字跳格"),
    "jumps": (
        "From the circle, move as many squares as the number you are on, along a row or column. "
        "Land exactly on the star.",
        "Sal del círculo. Tu casilla dice cuántas avanzas, en línea recta y sin diagonales. Cae "
        "justo en la estrella.",
        "Pars du rond. Ta case dit de combien avancer, en ligne droite, sans diagonale. Arrive "
        "pile sur l’étoile.",
        "Starte im Kreis. Dein Feld zeigt, wie weit du ziehst, in Zeile oder Spalte. Lande genau "
        "auf dem Stern.",
        "Начни с круга. Число в клетке говорит, на сколько прыгать по строке или столбцу. Попади "
        "точно на звезду.",
        "从圆圈出发，格子里是几就跳几格，横跳或竖跳，每一跳中途不能拐弯。要正好落在星星上。",
    ),
    "rules_jumps": (
        "Start in the circle. Its number says exactly how many squares to jump, in a straight line "
        "up, down, left or right. Then use the number where you land. End exactly on the star.",
        "Empieza en el círculo. Su número dice cuántas casillas saltas en línea recta: arriba, "
        "abajo, a la izquierda o a la derecha. Sigue con el número donde caigas hasta la estrella.",
        "Pars du rond. Son nombre dit de combien de cases sauter tout droit : en haut, en bas, "
        "à gauche ou à droite. Continue avec le nombre où tu arrives. Tombe pile sur l’étoile.",
        "Beginne im Kreis. Seine Zahl sagt, wie viele Felder du gerade springst: nach oben, unten, "
        "links oder rechts. Dann gilt die Zahl, auf der du landest. Triff genau den Stern.",
        "Начни с круга. Число в нём говорит, на сколько клеток прыгнуть по прямой: вверх, вниз, "
        "влево или вправо. Дальше прыгай по числу в новой клетке. Попади точно на звезду.",
        "从圆圈出发。格中的数字是几，就向上、下、左或右直线跳几格，再按落脚格的数字继续跳。最后要正好落在星星上。",
    ),
    "title_quiz": ("Quiz Maze", "Preguntas", "Quiz", "Quiz-Labyrinth", "Викторина", "问答迷宫"),
    "quiz": (
        "Answer the question in your box, then take the path with that answer.",
        "Responde a la pregunta de tu casilla y sigue el camino de la respuesta.",
        "Réponds à la question de ta case, puis prends le chemin de la réponse.",
        "Beantworte die Frage im Kasten und nimm den Weg mit dieser Antwort.",
        "Ответь на вопрос в клетке и иди по дорожке с этим ответом.",
        "回答方框里的问题，沿着写有正确答案的路走。",
    ),
    "quiz_listed": (
        "Find your box’s question in the list, then take the path with its answer’s letter.",
        "Busca en la lista la pregunta de tu casilla y sigue la letra de la respuesta.",
        "Trouve la question de ta case dans la liste, puis suis la lettre de la réponse.",
        "Suche die Frage deines Kastens in der Liste und folge dem Buchstaben der Antwort.",
        "Найди в списке вопрос своей клетки и иди по дорожке с буквой ответа.",
        "按方框里的编号在列表中找到问题，沿着标有正确答案字母的路走。",
    ),
    "quiz_some_listed": (
        "Take the path with your box’s answer. If the box has a number, see the list.",
        "Sigue el camino de la respuesta. Si tu casilla tiene un número, mira la lista.",
        "Prends le chemin de la réponse. Si ta case porte un numéro, regarde la liste.",
        "Nimm den Weg mit der Antwort. Steht im Kasten eine Nummer, sieh in die Liste.",
        "Иди по дорожке с ответом на вопрос. Если в клетке номер, смотри список.",
        "沿着写有正确答案的路走。方框里是编号时，问题和选项见列表。",
    ),
    "rules_quiz": (
        "Start in the shaded box. One path from each box has its right answer: follow it to the "
        "next box, and go on to the star.",
        "Empieza en la casilla sombreada. De cada casilla sale un camino con su respuesta: "
        "síguelo hasta la estrella.",
        "Pars de la case grisée. De chaque case part un chemin qui porte sa réponse : "
        "suis-le jusqu’à l’étoile.",
        "Beginne im grauen Kasten. Von jedem Kasten führt ein Weg mit der richtigen Antwort fort: "
        "Folge ihm bis zum Stern.",
        "Начни с серой клетки. Из каждой клетки ведёт одна дорожка с верным ответом: иди по таким "
        "дорожкам до звезды.",
        "从灰色方框出发。每个方框都有一条写着正确答案的路，沿着它一直走到星星。",
    ),
    "quiz_check": (
        "Go the way the arrows point. If you come back to a box, an answer was wrong.",
        "Sigue el sentido de las flechas. Si vuelves a una casilla, hay un error.",
        "Suis le sens des flèches. Si tu reviens à une case, il y a une erreur.",
        "Geh nur in Pfeilrichtung. Kommst du zu einem Kasten zurück, war etwas falsch.",
        "Иди только по стрелкам. Если попадёшь в ту же клетку снова, была ошибка.",
        "只能顺着箭头走。如果回到走过的方框，说明有地方答错了。",
    ),
    "rules_quiz_star": (
        "If you reach the star without passing any box twice, every answer was right.",
        "Si llegas a la estrella sin repetir ninguna casilla, has acertado todas.",
        "Si tu atteins l’étoile sans repasser par aucune case, tout est juste.",
        "Erreichst du den Stern, ohne einen Kasten zweimal zu betreten, war alles richtig.",
        "Если дойдёшь до звезды, не побывав ни в одной клетке дважды, все ответы верны.",
        "如果没有重复经过任何方框就到达星星，说明全都答对了。",
    ),
    "title_reveal": (
        "Hidden Picture", "Dibujo oculto", "Image cachée", "Verstecktes Bild", "Скрытый рисунок",
        "隐藏图画",
    ),
    "reveal": (
        "Find the way through, then shade it in. What do you see?",
        "Encuentra el camino y coloréalo. ¿Qué ves?",
        "Trouve le chemin, puis colorie-le. Que vois-tu ?",
        "Finde den Weg und male ihn aus. Was siehst du?",
        "Найди путь и закрась его. Что получилось?",
        "找到出路，再把它涂满。你看到了什么？",
    ),
    "rules_reveal": (
        "First find the one way through, lightly in pencil. Then shade that way from wall to wall, "
        "and leave the dead ends white. A picture appears.",
        "Primero busca el único camino, flojito y a lápiz. Luego coloréalo de pared a pared "
        "y deja en blanco los callejones. Aparecerá un dibujo.",
        "Cherche d’abord l’unique chemin, légèrement au crayon. Colorie-le ensuite d’un mur à "
        "l’autre, en laissant les impasses en blanc. Une image apparaît.",
        "Such zuerst mit dem Bleistift den einzigen Weg. Male ihn dann von Wand zu Wand aus "
        "und lass die Sackgassen weiß. Ein Bild erscheint.",
        "Сначала найди единственный путь, слегка отмечая его карандашом. Потом закрась его от "
        "стены до стены, а тупики оставь белыми. Появится рисунок.",
        "先用铅笔轻轻找出唯一的出路，再把这条路涂满，死路留白。一幅图画就会出现。",
    ),
}
# fmt: on

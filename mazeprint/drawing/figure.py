"""A maze drawn: its plan, markers, pictures, labels and route, fitted into a place."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from mazeprint.drawing.art import Art, art_mark
from mazeprint.drawing.markers import end_marks, halo
from mazeprint.drawing.marks import Bake, Colour, Group, Mark, Shape, Stamp, Text, rgb, tint_of
from mazeprint.drawing.pen import LABEL_SIZE, PENCIL_CELL, Pen, label_margin, label_span
from mazeprint.drawing.placing import Place, Placed, Setting
from mazeprint.drawing.plans.choosing import plainer_plans, plans_for
from mazeprint.drawing.plans.plan import Plan
from mazeprint.errors import InputError
from mazeprint.geometry import MM, Box, Point
from mazeprint.lettering.shaping import shape
from mazeprint.mazes.maze import Maze
from mazeprint.mazes.outlines.stencil import Stencil
from mazeprint.messages import Message

if TYPE_CHECKING:
    from mazeprint.drawing.proof import Fault

HIGHLIGHTER = rgb(0xFFB3A0)
ANSWER_UNITS = 200
"""To a cell, in the answer of a subclass."""
DEEP_RED = rgb(0xB3200E)
_FADED_BELOW = 26  # points to a cell
_PICTURE_LINE = 0.016  # of its size
_LARGEST_LABEL = 34
_LEAST_SHARE = 0.6  # of its size with no pictures: a maze gives them no more room than that
_LEAST_DOOR = 0.78  # of a plan's gap, whatever corridor is asked for
_AIR = 0.02  # of a plan's gap, between the answer and any line
_USUAL_LINE = 0.1  # cells. A thumbnail has far heavier lines, but shows no answer
_ROOMY_CELL = 20 * MM  # at which a drawing is proved before its size is known
_PLAINER = Message(
    "An outline is drawn more plainly than usual, to keep its doors and its answer clear",
    "look at it, and give it more room if its picture is lost",
)


class Figure:
    """One plan serves the puzzle and its answer. `bake` gets each stamp once.

    A plan that follows a curve is proved wherever it is placed, and replaced if it fails.
    Other kinds of puzzle have `_plans`, an `_answer` or `_pieces` of their own.
    """

    answer_under_walls = False

    def __init__(
        self,
        maze: Maze,
        route: Sequence[int] | None,
        pen: Pen,
        bake: Bake | None = None,
        stencil: Stencil | None = None,
    ) -> None:
        self._maze, self._route, self._pen = maze, route, pen
        self._bake: Bake = bake or (lambda stamp: stamp)
        self._stencil = stencil
        self._chosen: Plan | None = None
        self._others: Iterator[Plan] = iter(())
        self._plainer = plainer_plans(maze, pen, stencil)
        self._notes: tuple[Message, ...] = ()
        self._proved = 0.0
        """How wide the chosen plan's doors are known to be, in cells between middles of lines."""
        self._route_path = lru_cache(1)(lambda plan: plan.route(route))
        self._walls: dict[tuple[float, Colour], Mark] = {}

    @cached_property
    def extent(self) -> Point:
        """A drawing at its own size is only as large as its corridor needs, so none may narrow."""
        cut = self._stencil and self._stencil.picture  # its cells were sized to be cut
        self._others = self._plans(bool((self._pen.corridor and not cut) or self._maze.labels))
        plan = self._chosen = next(self._others)
        while plan.fitted:
            cell = max(self._least_cell(plan), 0 if self._pen.corridor else _ROOMY_CELL)
            if not any(self._faults(plan, Setting(0, 0, cell, self._pen.wall_for(cell), 0))):
                break
            plan = self._next_plan()
        return plan.box.width, plan.box.height

    def _plans(self, tightest: bool, box: Box | None = None) -> Iterator[Plan]:
        return plans_for(self._maze, self._pen, self._stencil, tightest, box)

    def _answer(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Shape]:
        """In place of the route's line."""
        return []

    def _pieces(self, plan: Plan, pen: Pen, at: Setting, route: Sequence[int]) -> list[Mark]:
        """What stands on the cells, in points. The `route` is empty unless it is shown."""
        return []

    def _least_cell(self, plan: Plan) -> float:
        pen, labels = self._pen, set(self._maze.labels.values())
        return max(pen.cell_leaving(pen.corridor, plan.gap), pen.cell_holding(labels, plan.room))

    def _plan_in(self, box: Box) -> Plan:
        if self._chosen is None:
            self._others = self._fitting(box)
            self._chosen = next(self._others)
        return self._chosen

    def _fitting(self, box: Box) -> Iterator[Plan]:
        """The plans that leave the corridors and labels their room, and in any case the last."""
        cramped = None
        for plan in self._plans(bool(self._maze.labels), box):
            # Icons have less room kept for them than two pictures side by side take.
            sides = {m.outward[0] > 0 for m in plan.mouths if m and abs(m.outward[0]) > 0.5}
            spare = 1.12 if self._pen.markers == "icons" and len(sides) == 2 else 1
            cell = box.scale_to_hold(plan.box.width, plan.box.height)
            cramped = plan if cell < spare * self._least_cell(plan) else None
            if not cramped:
                yield plan
        if cramped:
            yield cramped

    def _next_plan(self) -> Plan:
        """In place of one that has failed its proof."""
        self._chosen = next(self._others, None)
        if self._chosen is None:
            self._chosen = next(self._plainer, None)
            self._notes = (_PLAINER,) if self._stencil else ()
        self._walls, self._proved = {}, 0.0
        if self._chosen is None:
            raise InputError(
                "at this size the maze cannot be drawn with its doors and its answer clear",
                "give it more room",
                "use another {--grid}",
            )
        return self._chosen

    def _faults(
        self, plan: Plan, at: Setting, answer: bool = False, reduced: bool = False
    ) -> Iterator["Fault"]:
        """A `reduced` drawing, such as one in a key, is not held to the corridor."""
        from mazeprint.drawing.proof import answer_faults

        pen = self._pen
        line = plan.line_for(pen, at.wall, at.cell) / at.cell
        asked = pen.corridor / at.cell + line if pen.corridor and not reduced else 0
        door = max(asked, _LEAST_DOOR * plan.gap)
        if door > self._proved + 1e-6:
            yield from plan.faults(line, door - line)
            self._proved = door
        if self._route:
            if not answer:  # an unseen answer is proved too, so that its key can have this plan
                pen, line = replace(pen, least_line=0), min(line, _USUAL_LINE)
                at = at._replace(wall=min(at.wall, line * at.cell))
            own = self._answer(plan, pen, at, self._route)
            shapes = own or [self._route_line(plan, pen, at)]
            units = ANSWER_UNITS if own else plan.units
            yield from answer_faults(plan.ink_at(line), shapes, units, _AIR * plan.gap)

    def place(
        self, place: Place, answer: bool = False, like: Placed | None = None, markers: str = ""
    ) -> Placed:
        plan = self._plan_in(place.box)
        pen = replace(self._pen, markers=markers) if markers else self._pen
        arts = pen.end_pictures() if self._maze.ends else (None, None)
        at, pictures = self._standing(plan, place, arts, like)
        while plan.fitted and any(self._faults(plan, at, answer, like is not None)):
            plan = self._next_plan()
            at, pictures = self._standing(plan, place, arts, like)
        labels = self._labels(plan, at)
        faded = like and plan.busy and at.cell < min(_FADED_BELOW, 0.8 * like.setting.cell)
        lines = replace(pen, ink=tint_of(pen.ink, 0.42), route=DEEP_RED) if faded else pen
        route = self._route if answer and self._route else []
        walls = Group([self._wall_stamp(plan, lines, at)], at.x, at.y, at.cell / plan.units)
        alone: list[Mark] = [walls]
        if route and (own := self._answer(plan, lines, at, route)):
            shown = Group(own, at.x, at.y, at.cell / ANSWER_UNITS)
            alone = [shown, walls] if self.answer_under_walls else [walls, shown]
        elif route:
            line = self._stamp(plan, [self._route_line(plan, lines, at)])
            alone = [walls._replace(marks=[*walls.marks, line])]
        alone += self._pieces(plan, pen, at, route)
        marks = [*halo(plan, pen, at), *alone, *self._lake_pictures(plan, at), *labels]
        if pen.markers != "none":
            marks += end_marks(plan, pen, at, arts)
        marks += [
            art_mark(art, box, line=_PICTURE_LINE * max(box.width, box.height))
            for art, box in zip(arts, pictures, strict=True)
            if art and box
        ]
        if pen.scene and place.scenic and any(arts):
            marks += self._scene(plan, place, at, pictures)
        reach = at.box(plan.box).inset(-at.pad).joined(*filter(None, pictures))
        return Placed(
            marks, at.box(self._maze.grid.bounds), at, alone, reach, self._notes, pictures
        )

    def _standing(
        self, plan: Plan, place: Place, arts: Sequence[Art | None], like: Placed | None
    ) -> tuple[Setting, Sequence[Box | None]]:
        pen, pad = self._pen, place.pad
        cell = place.box.scale_to_hold(plan.box.width, plan.box.height)
        x, y = (to - cell * own for to, own in zip(place.box.centre, plan.box.centre, strict=True))
        pictures: Sequence[Box | None] = (None, None)
        if any(art and mouth for art, mouth in zip(arts, plan.mouths, strict=False)):
            from mazeprint.drawing.staging import arrow_length, picture_side, staged

            side = picture_side(place.area)
            least = max(self._least_cell(plan), _LEAST_SHARE * cell, min(cell, PENCIL_CELL))
            x, y, cell, pictures = staged(
                plan, arts, place.area, side, least, cell if place.exact else None
            )
            pad = arrow_length(side) + 1
        wall = pen.wall_for(cell)
        if like:  # in proportion where it can be, so that both use one stamp
            wall = max(pen.least_line, like.setting.wall * cell / like.setting.cell)
        return Setting(x, y, cell, wall, pad), pictures

    def _stamp(self, plan: Plan, shapes: list[Shape]) -> Mark:
        return self._bake(Stamp(shapes, Box(*(side * plan.units for side in plan.box.inset(-2)))))

    def _wall_stamp(self, plan: Plan, pen: Pen, at: Setting) -> Mark:
        line = _in_units(plan.line_for(pen, at.wall, at.cell), plan, at)
        if (line, pen.ink) not in self._walls:
            self._walls[line, pen.ink] = self._stamp(plan, plan.shapes(pen, line))
        return self._walls[line, pen.ink]

    def _route_line(self, plan: Plan, pen: Pen, at: Setting) -> Shape:
        """Under labels it is a highlighter's."""
        faint = bool(self._label_size(plan, at))
        clear = plan.gap * at.cell - plan.line_for(pen, at.wall, at.cell)
        weight = 0.55 * clear if faint else min(plan.route_share * clear, 2.5 + 0.1 * clear)
        width = _in_units(max(pen.least_line, weight), plan, at)
        colour = HIGHLIGHTER if faint else pen.route
        return Shape(self._route_path(plan), None, colour, width, "butt")

    def _label_size(self, plan: Plan, at: Setting) -> float:
        """0 if they cannot have their least size, as in a reduced answer: then none is shown."""
        if not self._maze.labels:
            return 0
        widest = max(label_span(text, self._pen.font) for text in self._maze.labels.values())
        fitting = (plan.room * at.cell - label_margin(at.wall)) / widest
        if fitting < LABEL_SIZE - 0.01:
            return 0
        return round(max(LABEL_SIZE, min(0.8 * fitting, _LARGEST_LABEL)), 1)

    def _labels(self, plan: Plan, at: Setting) -> list[Mark]:
        size, font = self._label_size(plan, at), self._pen.font
        marks: list[Mark] = []
        for cell, text in sorted(self._maze.labels.items()) if size else ():
            line, (x, y) = shape(text, font), at.point(plan.spot(cell))
            drop = 0.28 if text.islower() else 0.34
            marks.append(Text(line, x - line.width(size) / 2, y + drop * size, size))
        return marks

    def _lake_pictures(self, plan: Plan, at: Setting) -> list[Mark]:
        arts = ((number, self._pen.in_lake(number)) for number in range(len(self._maze.grid.lakes)))
        return [art_mark(art, at.box(plan.lake_box(number))) for number, art in arts if art]

    def _scene(
        self, plan: Plan, place: Place, at: Setting, pictures: Sequence[Box | None]
    ) -> list[Mark]:
        from mazeprint.drawing.scene import round_maze

        assert self._pen.scene is not None
        return round_maze(self._pen.scene, plan, at, place.area, pictures, self._pen.least_line)


def _in_units(points: float, plan: Plan, at: Setting) -> float:
    """Rounded up, so that a line is never thinner than a printer's least."""
    return math.ceil(points / at.cell * plan.units * 1000.2) / 1000

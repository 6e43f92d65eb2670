"""A situation as the answer key stores it."""

from generator.exercises.description.naming import translated
from generator.exercises.working.context import QuestionContext
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Vec
from grader import key


def situation_of(context: QuestionContext, *, every_rate_free: bool = False) -> key.SituationRecord:
    model, assembly, constraints = context.model, context.situation.assembly, context.situation.constraints
    defined = {
        s: value for s, value in constraints.definitions.items() if not (every_rate_free and order_of(s) == 1)
    }
    undefined = {s: value for s, value in constraints.definitions.items() if s not in defined}
    relations = [
        *(r for level in constraints.residuals for r in level),
        *(s - value for s, value in undefined.items()),
    ]
    dependent = [*(symbol for order in range(3) for symbol in assembly.split(order)[1]), *undefined]
    by_design = model.data.definitions
    symbols = _symbols(context)
    return key.SituationRecord(
        symbols=symbols,
        states={
            symbol.name: column.tolist()
            for symbol, column in context.states.items()
            if symbol.name in symbols
        },
        definitions={
            s.name: context.printer.plain(value.xreplace(by_design))
            for s, value in (by_design | defined).items()
        },
        dependent=tuple(symbol.name for symbol in dependent),
        relations=tuple(context.printer.plain(relation.xreplace(by_design)) for relation in relations),
        vectors=_vectors(context),
        points={
            point: context.printer.plain(context.kinematics.vector(context.mechanism.origin or point, point))
            for point in context.mechanism.points
        },
    )


def _symbols(context: QuestionContext) -> dict[str, key.Symbol]:
    renamed = translated(context.scope.symbols, context.language)
    symbols = {
        name: key.Symbol(
            latex=context.printer.latex(datum.symbol),
            aliases=(renamed[name],) if name in renamed else (),
            dimension=datum.unit.dimension,
            nature="count" if datum.whole else "constant",
            angle=datum.unit.angle,
        )
        for name, datum in context.model.data.data.items()
    }
    speeds: dict[object, tuple[str, ...]] = {
        joint.angle.rate: (f"omega{joint.solid}{joint.parent}",)
        for joint in context.mechanism.joints
        if joint.angle and (joint.solid + joint.parent).isdigit()
    }
    for q in context.mechanism.coordinates:
        for symbol, rate in zip(q.symbols, (q.rate.name, q.acceleration.name, None), strict=True):
            symbols[str(symbol)] = key.Symbol(
                latex=context.printer.latex(symbol),
                dimension=context.scope.dimensions[symbol],
                nature="variable",
                angle=q.angular and symbol == q.position,
                rate=rate,
                aliases=speeds.get(symbol, ()),
            )
    return symbols


def _vectors(context: QuestionContext) -> dict[str, key.BaseVector]:
    """A train of shafts has only the frame's, so that `z1` typed for `Z1` is caught as a slip of case."""
    names, bases, mechanism = context.scope.vectors, context.bases, context.mechanism
    assert names
    vectors = {}
    for axis in names.axes:
        if mechanism.geometry or not mechanism.meshes or axis.base == bases.frame:
            x, y, z = map(
                context.printer.plain, bases.components(Vec.along(axis), bases.frame, independent=True)
            )
            vectors[names.name(axis)] = key.BaseVector(
                latex=context.printer.latex(axis),
                base=axis.base,
                axis=axis.index,
                components=(x, y, z),
                aliases=tuple(names.aliases(axis)),
            )
    return vectors

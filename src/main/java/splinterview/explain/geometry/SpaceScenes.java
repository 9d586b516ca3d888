package splinterview.explain.geometry;

import java.util.ArrayList;
import java.util.List;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.proof.Fact;

/** The picture of a projection in three variables. */
final class SpaceScenes {
    /** More faint lines on the floor would only be noise. */
    private static final int MOST_FLOOR_LINES = 6;

    private SpaceScenes() {}

    /**
     * Adds the picture to those of a step that projects x or splits one of its bounds. It comes first if it shows the
     * whole region. It always has all of x's bounds, so that the region stays the same from one pair to the next.
     *
     * @param scenes the step's flat pictures, whose first gives the title, the splinters and the point of interest
     * @param used the bounds that the step projects; none for a split, which alone shows its splinters
     */
    static List<Scene> added(List<Scene> scenes, Variable x, List<Fact> used, List<Fact> system, Notation notation) {
        Scene flat = scenes.get(0);
        List<Fact> bounds = Scenes.bounds(system, x);
        Elimination all = Elimination.of(x, bounds.stream().map(Fact::term).toList());
        return BoxedPolyhedron.of(all, flat.slice().point())
                .map(solid -> {
                    SceneBuilder builder = new SceneBuilder(notation, List.of()).add(new Layer.Solid(solid));
                    bounds.forEach(bound -> builder.line(bound, notation.origin(bound)));
                    if (used.size() == 2 && bounds.size() > 2) {
                        builder.add(new Layer.Shadow(
                                Elimination.of(x, used.stream().map(Fact::term).toList())));
                    }
                    system.stream()
                            .filter(fact -> !fact.term().isConstant()
                                    && solid.axes().subList(0, 2).containsAll(Variables.of(fact.term())))
                            .limit(MOST_FLOOR_LINES)
                            .forEach(builder::line);
                    if (used.isEmpty()) {
                        flat.layers(Layer.Family.class).forEach(builder::add);
                    }
                    flat.layers(Layer.Line.class).stream()
                            .filter(line -> line.part() == Part.SPLINTER)
                            .forEach(builder::add);
                    Slice floor = Slice.on(solid.axes(), flat.slice().point());
                    List<Scene> more = new ArrayList<>(scenes);
                    more.add(solid.whole() ? 0 : more.size(), builder.scene("3D", flat.title(), floor));
                    return more;
                })
                .orElse(scenes);
    }
}

package splinterview.engine.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.limits.DeepStack;
import splinterview.limits.LimitReached;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Query;
import splinterview.logic.Side;
import splinterview.solver.Satisfiability;

/** A query as a guide's {@code ignore}, {@code only} and {@code forbid} transform it, with the way back. */
public final class GuidedQuery {
    /** For blaming a refusal on as few cuts as possible. */
    private static final long TICKS_FOR_FEWER_CUTS = 3_000_000;

    private final Set<QueryConjunct> ignored = new LinkedHashSet<>();
    private final Query weakened;
    private final List<Template> templates;
    private final @Nullable Abstraction abstraction;

    private GuidedQuery(Query query, Guide guide, Map<String, List<Assertion>> names, Budget budget) {
        if (guide.withAuto(false).isEmpty()) {
            weakened = query;
            templates = List.of();
            abstraction = null;
            return;
        }
        Versions versions = Versions.guess(query).withOverrides(guide.versions());
        Vocabulary vocabulary = new Vocabulary(query, versions, budget);
        if (!guide.ignore().isEmpty()) {
            ConjunctSelector selector = new ConjunctSelector(query, names, versions, vocabulary, budget);
            guide.ignore().forEach(item -> ignored.addAll(selector.select(item)));
        }
        weakened = ignored.isEmpty() ? query : QueryConjunct.drop(query, ignored);
        templates = Template.of(guide, query.cuts(), versions, vocabulary);
        abstraction = templates.stream().allMatch(template -> template.hidden().isEmpty())
                ? null
                : new Abstraction(weakened, templates, budget);
    }

    /**
     * Reads the guide against the query. An empty guide takes no time.
     *
     * @param names the assertions that each name stands for, besides the names of the parts
     * @throws GuideError if the guide names what the query lacks
     */
    public static GuidedQuery of(Query query, Guide guide, Map<String, List<Assertion>> names, Budget budget) {
        return DeepStack.call(() -> new GuidedQuery(query, guide, names, budget));
    }

    /** The query to solve. It has the same tree of parts as the original. */
    public Query query() {
        return abstraction == null ? weakened : abstraction.query();
    }

    /** The conjuncts of the original that are switched off. */
    public Set<QueryConjunct> ignored() {
        return Collections.unmodifiableSet(ignored);
    }

    /** Whether the query to solve differs from the original. */
    public boolean isTransformed() {
        return abstraction != null || !ignored.isEmpty();
    }

    /** Whether interpolants in the original's variables, one for each cut, obey {@code only} and {@code forbid}. */
    public boolean admits(List<Formula> interpolants, Budget budget) {
        return IntStream.range(0, templates.size())
                .allMatch(cut -> templates.get(cut).admits(interpolants.get(cut), budget));
    }

    /** Whether {@code only} or {@code forbid} hides a shared variable. */
    public boolean hidesVariables() {
        return abstraction != null;
    }

    /** A formula over the variables of {@link #query}, in those of the original. */
    public Formula restore(Formula formula, Budget budget) {
        return abstraction == null ? formula : abstraction.restore(formula, budget);
    }

    /** Explains a model of {@link #query}, given that the original has none. */
    public Refusal refusal(Model model, Budget budget) {
        if (abstraction == null) {
            return Refusal.satisfiable(model);
        }
        Optional<Model> withoutIgnored =
                ignored.isEmpty() ? Optional.empty() : Satisfiability.model(weakened.formula(), budget);
        if (withoutIgnored.isPresent()) {
            return Refusal.satisfiable(withoutIgnored.get());
        }
        return Refusal.inseparable(
                atFewerCuts(differences(abstraction, model), budget.firstHalf().part(TICKS_FOR_FEWER_CUTS)), templates);
    }

    /** Delta debugging: frees ever smaller runs of the blamed cuts, as long as the query stays satisfiable. */
    private List<Refusal.Points> atFewerCuts(List<Refusal.Points> all, Budget budget) {
        List<Refusal.Points> points = all;
        try {
            for (int run = points.size() / 2; run > 0; run = Math.min(run, points.size()) / 2) {
                List<Integer> before = cuts(points);
                for (int end = before.size(); end > 0; end -= run) {
                    Set<Integer> blamed = new HashSet<>(cuts(points));
                    if (blamed.removeAll(before.subList(Math.max(0, end - run), end)) && !blamed.isEmpty()) {
                        points = differencesAt(blamed, budget).orElse(points);
                    }
                }
            }
        } catch (LimitReached limit) {
            // The points so far show the refusal too, only at more cuts.
        }
        return points;
    }

    private static List<Integer> cuts(List<Refusal.Points> points) {
        return points.stream().map(Refusal.Points::cut).toList();
    }

    /** The differences in a model of the query that is abstracted at these cuts alone. */
    private Optional<List<Refusal.Points>> differencesAt(Set<Integer> cuts, Budget budget) {
        budget.check();
        Abstraction fewer = new Abstraction(
                weakened,
                IntStream.range(0, templates.size())
                        .mapToObj(cut -> cuts.contains(cut)
                                ? templates.get(cut)
                                : templates.get(cut).freed())
                        .toList(),
                budget);
        return Satisfiability.model(fewer.query().formula(), budget).map(model -> differences(fewer, model));
    }

    /** The cuts whose two sides differ in the model. Without one, it would be a model of the original. */
    private List<Refusal.Points> differences(Abstraction abstracted, Model model) {
        List<Refusal.Points> points = new ArrayList<>();
        for (int cut = 0; cut < templates.size(); cut++) {
            Model a = abstracted.point(model, cut, Side.A);
            Model b = abstracted.point(model, cut, Side.B);
            if (!a.equals(b)) {
                points.add(new Refusal.Points(cut, a, b));
            }
        }
        return points;
    }
}

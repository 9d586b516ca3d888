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
import splinterview.logic.Variable;
import splinterview.solver.Satisfiability;
import splinterview.syntax.MathText;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;

/** A query as a guide's {@code ignore}, {@code only} and {@code forbid} transform it, with the way back. */
public final class GuidedQuery {
    /** For blaming a refusal on as few cuts as possible. */
    private static final long TICKS_FOR_FEWER_CUTS = 3_000_000;

    private final Set<Conjunct> ignored = new LinkedHashSet<>();
    private final ParsedQuery original;
    private final Query weakened;
    private final List<Template> templates;
    private final @Nullable Abstraction abstraction;

    private GuidedQuery(ParsedQuery original, Guide guide, Budget budget) {
        this.original = original;
        Query query = original.query();
        if (guide.withAuto(false).isEmpty()) {
            weakened = query;
            templates = List.of();
            abstraction = null;
            return;
        }
        Versions versions = Versions.guess(query).withOverrides(guide.versions());
        Vocabulary vocabulary = new Vocabulary(query, versions, budget);
        if (!guide.ignore().isEmpty()) {
            ConjunctSelector selector = new ConjunctSelector(original, versions, vocabulary, budget);
            guide.ignore().forEach(item -> ignored.addAll(selector.select(item)));
        }
        weakened = ignored.isEmpty() ? query : weakened(query);
        templates = Template.of(guide, query.cuts(), versions, vocabulary);
        abstraction = templates.stream().allMatch(template -> template.hidden().isEmpty())
                ? null
                : new Abstraction(weakened, templates, budget);
    }

    /** The query without the ignored conjuncts. It has the same parts and assertions, with the same variables and lines. */
    private Query weakened(Query query) {
        List<Query.Part> parts = new ArrayList<>();
        for (Query.Part part : query.parts()) {
            parts.add(new Query.Part(part.name(), weakened(part.assertions(), parts.size()), part.children()));
        }
        return new Query(parts, weakened(query.background(), Conjunct.BACKGROUND));
    }

    private List<Assertion> weakened(List<Assertion> assertions, int part) {
        List<Assertion> all = new ArrayList<>();
        for (Assertion assertion : assertions) {
            List<Conjunct> kept = new ArrayList<>(Conjunct.unplaced(assertion));
            boolean changed = kept.removeIf(conjunct -> ignored.contains(conjunct.in(part)));
            Formula rest = Formula.and(kept.stream().map(Conjunct::formula).toList());
            all.add(changed ? new Assertion(rest, assertion.variables(), assertion.line()) : assertion);
        }
        return all;
    }

    /**
     * Reads the guide against the query. An empty guide takes no time.
     *
     * @throws GuideError if the guide names what the query lacks
     */
    public static GuidedQuery of(ParsedQuery query, Guide guide, Budget budget) {
        return DeepStack.call(() -> new GuidedQuery(query, guide, budget));
    }

    public static GuidedQuery unguided(ParsedQuery query) {
        return new GuidedQuery(query, Guide.NONE, Budget.unlimited());
    }

    /** The query as the user gave it. */
    public ParsedQuery original() {
        return original;
    }

    /** The assertions of a part of {@link #query} that define a fresh variable for a term, each with the term's cut. */
    public Map<Assertion, Integer> definitions(int part) {
        return abstraction == null ? Map.of() : abstraction.definitions(part);
    }

    /** The query to solve. It has the same tree of parts as the original. */
    public Query query() {
        return abstraction == null ? weakened : abstraction.query();
    }

    /** The conjuncts of the original that are switched off. */
    public Set<Conjunct> ignored() {
        return Collections.unmodifiableSet(ignored);
    }

    /** The conjuncts of the original that a proof may use. */
    public List<Conjunct> conjuncts() {
        return original.conjuncts().stream()
                .filter(conjunct -> !ignored.contains(conjunct))
                .toList();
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

    /** The term that a fresh variable of {@link #query} stands for, or the variable that it is a copy of. */
    public Optional<MathText> meaning(Variable variable) {
        return abstraction == null
                ? Optional.empty()
                : abstraction.meaning(variable).map(Template::text);
    }

    /** Whether the variable of {@link #query} is a primed copy of a hidden one. */
    public boolean isCopy(Variable variable) {
        return abstraction != null && abstraction.isCopy(variable);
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

package splinterview.engine.guide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import splinterview.engine.versions.Renaming;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Model;
import splinterview.logic.Query;
import splinterview.logic.Rewriter;
import splinterview.logic.Side;
import splinterview.logic.Substitution;
import splinterview.logic.Term;
import splinterview.logic.Variable;

/**
 * Interpolation abstraction. The two sides of a cut get private copies of its hidden variables, and share a fresh
 * variable for each term of its template.
 *
 * <p>With the template j − 2i, the pair A(i, j), B(i, j) becomes A(i, j) ∧ t = j − 2i and t = j′ − 2i′ ∧ B(i′, j′). An
 * interpolant I(t) of this pair gives the interpolant I(j − 2i) of the first, and every such interpolant arises so.
 */
final class Abstraction {
    /** A variable in the connected parts whose topmost is {@code top}, between which it is kept. */
    private record Copy(Variable variable, int top) {}

    private static final String STEMS = "tuvw";

    private final Query original;
    private final List<Template> templates;
    private final Budget budget;
    /** For each part, the top of the copy of each variable that its cut keeps. For any other, that is the part itself. */
    private final List<Map<Variable, Integer>> tops = new ArrayList<>();

    private final Map<Copy, Variable> copies = new HashMap<>();
    private final Map<Variable, Variable> originals = new HashMap<>();
    private final Map<Variable, Term> meanings = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> primes = new HashMap<>();
    private final List<Map<Assertion, Integer>> definitions = new ArrayList<>();
    private final Query query;

    Abstraction(Query original, List<Template> templates, Budget budget) {
        this.original = original;
        this.templates = templates;
        this.budget = budget;
        original.variables().forEach(variable -> names.add(variable.name()));
        original.parts().forEach(part -> tops.add(new HashMap<>()));
        for (int part = original.cuts(); part >= 0; part--) {
            for (int child : original.parts().get(part).children()) {
                for (Variable variable : templates.get(child).kept()) {
                    tops.get(child).put(variable, tops.get(part).getOrDefault(variable, part));
                }
            }
        }
        query = abstracted();
    }

    /** The new query. It has the same parts as the original. */
    Query query() {
        return query;
    }

    /** The assertions of a part that define a fresh variable, each with the cut of its term. */
    Map<Assertion, Integer> definitions(int part) {
        return definitions.get(part);
    }

    private Query abstracted() {
        Set<Variable> hidden = new HashSet<>();
        templates.forEach(template -> hidden.addAll(template.hidden()));
        Map<Boolean, List<Assertion>> background = original.background().stream()
                .collect(Collectors.partitioningBy(assertion -> Collections.disjoint(hidden, assertion.variables())));
        List<List<Variable>> links = new ArrayList<>();
        List<Query.Part> parts = new ArrayList<>();
        for (Query.Part part : original.parts()) {
            int index = parts.size();
            Renaming renaming = new Renaming(variable -> copy(variable, index), budget);
            List<Assertion> assertions = new ArrayList<>();
            definitions.add(new LinkedHashMap<>());
            for (int child : part.children()) {
                link(links.get(child), child, renaming, assertions);
            }
            for (List<Assertion> stated : List.of(background.getOrDefault(false, List.of()), part.assertions())) {
                for (Assertion assertion : stated) {
                    Set<Variable> variables = new TreeSet<>();
                    assertion.variables().forEach(variable -> variables.add(copy(variable, index)));
                    assertions.add(new Assertion(renaming.apply(assertion.formula()), variables, assertion.line()));
                }
            }
            if (index < original.cuts()) {
                links.add(fresh(index));
                link(links.get(index), index, renaming, assertions);
            }
            parts.add(new Query.Part(part.name(), assertions, part.children()));
        }
        return new Query(parts, background.getOrDefault(true, List.of()));
    }

    private void link(List<Variable> fresh, int cut, Renaming renaming, List<Assertion> assertions) {
        for (int i = 0; i < fresh.size(); i++) {
            Term term = templates.get(cut).terms().get(i);
            Assertion definition = Assertion.of(
                    fresh.get(i).kind() == Variable.Kind.BOOLEAN
                            ? Formula.iff(
                                    new Formula.Proposition(fresh.get(i)),
                                    renaming.apply(Template.predicate(term).orElseThrow()))
                            : Constraint.zero(Term.of(fresh.get(i)).minus(renaming.apply(term))));
            assertions.add(definition);
            definitions.get(definitions.size() - 1).put(definition, cut);
        }
    }

    /** The lowest copy keeps the variable's name, and the others get primes. */
    private Variable copy(Variable variable, int part) {
        return copies.computeIfAbsent(key(variable, part), key -> {
            Variable copy = originals.containsKey(variable) ? unused(variable.name(), variable.kind()) : variable;
            originals.put(copy, variable);
            return copy;
        });
    }

    private Copy key(Variable variable, int part) {
        return new Copy(variable, tops.get(part).getOrDefault(variable, part));
    }

    /** A variable for each term of a cut. Those of the third cut are t₃, u₃ and so on. */
    private List<Variable> fresh(int cut) {
        List<Variable> fresh = new ArrayList<>();
        for (Term term : templates.get(cut).terms()) {
            String name = STEMS.charAt(fresh.size() % STEMS.length()) + (original.cuts() == 1 ? "" : "_" + (cut + 1));
            Variable variable =
                    unused(name, Template.predicate(term).isPresent() ? Variable.Kind.BOOLEAN : Variable.Kind.INTEGER);
            meanings.put(variable, term);
            fresh.add(variable);
        }
        return fresh;
    }

    private Variable unused(String stem, Variable.Kind kind) {
        String name = stem;
        while (!names.add(name)) {
            int count = primes.merge(stem, 1, Integer::sum);
            name = stem + (count <= 2 ? "'".repeat(count) : "'" + count);
        }
        return new Variable(name, kind);
    }

    boolean isCopy(Variable variable) {
        return !originals.getOrDefault(variable, variable).equals(variable);
    }

    Optional<Term> meaning(Variable variable) {
        return isCopy(variable)
                ? Optional.ofNullable(originals.get(variable)).map(Term::of)
                : Optional.ofNullable(meanings.get(variable));
    }

    /** A formula over the new query's variables, in those of the original. */
    Formula restore(Formula formula, Budget budget) {
        Formula renamed = new Renaming(originals, budget).apply(formula);
        return new Rewriter(budget) {
            @Override
            protected Formula rewrite(Formula part) {
                Term meaning = part instanceof Formula.Proposition atom ? meanings.get(atom.variable()) : null;
                return meaning == null
                        ? super.rewrite(part)
                        : Template.predicate(meaning).orElseThrow();
            }
        }.apply(new Substitution(meanings, budget).apply(renamed));
    }

    /** The values that a model of the new query gives to a cut's shared variables, below the cut or above it. */
    Model point(Model model, int cut, Side side) {
        int part = side == Side.A ? cut : original.parent(cut);
        Map<Variable, BigInteger> values = new HashMap<>();
        for (Variable variable : templates.get(cut).freed().kept()) {
            Variable copy = copies.get(key(variable, part));
            values.put(variable, copy == null ? BigInteger.ZERO : model.value(copy));
        }
        return new Model(values);
    }
}

package splinterview.modelcheck.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import splinterview.engine.versions.Renaming;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.horn.HornClause;
import splinterview.syntax.horn.HornScript;

/** Turns linear Horn clauses into a transition system, whose variables have the names that the clauses give them. */
final class HornTranslation {
    private final HornScript script;
    private final Budget budget;
    private final Map<HornClause.Declaration, Location> locations = new LinkedHashMap<>();

    /** A name has one sort in all locations, as the locations of an unrolling share their variables. */
    private final Map<String, Variable.Kind> sorts = new HashMap<>();

    HornTranslation(HornScript script, Budget budget) {
        this.script = script;
        this.budget = budget;
    }

    TransitionSystem system() {
        List<Transition> transitions = new ArrayList<>();
        Map<HornClause.Declaration, List<HornClause.Application>> uses = new HashMap<>();
        Stream.concat(
                        script.clauses().stream().flatMap(clause -> clause.body().stream()),
                        script.clauses().stream().flatMap(clause -> clause.head().stream()))
                .forEach(use -> uses.computeIfAbsent(use.predicate(), key -> new ArrayList<>())
                        .add(use));
        for (HornClause.Declaration predicate : script.predicates()) {
            locations.put(predicate, location(predicate, uses.getOrDefault(predicate, List.of())));
        }
        script.clauses().forEach(clause -> transitions.add(transition(clause)));
        return new TransitionSystem(List.copyOf(locations.values()), transitions);
    }

    /** Each argument is named after the first variable that stands in its place. */
    private Location location(HornClause.Declaration predicate, List<HornClause.Application> uses) {
        List<Variable> variables = new ArrayList<>();
        for (Variable.Kind sort : predicate.sorts()) {
            int place = variables.size();
            Stream<String> written = uses.stream()
                    .flatMap(use -> Assignment.variableOf(use.arguments().get(place), sort).stream())
                    .map(Variable::name);
            Stream<String> numbered = Stream.iterate(place + 1, n -> n + 1).map(n -> "x" + n);
            Predicate<String> free = name -> !name.endsWith("'")
                    && sorts.getOrDefault(name, sort) == sort
                    && !variables.contains(new Variable(name, sort));
            String name = written.filter(free)
                    .findFirst()
                    .or(() -> numbered.filter(free).findFirst())
                    .orElseThrow();
            sorts.put(name, sort);
            variables.add(new Variable(name, sort));
        }
        return new Location(predicate.name(), variables);
    }

    private Transition transition(HornClause clause) {
        Location from = clause.body().map(use -> locations.get(use.predicate())).orElse(Location.ENTRY);
        Location to = clause.head().map(use -> locations.get(use.predicate())).orElse(Location.ERROR);
        List<Variable> places = new ArrayList<>(from.variables());
        places.addAll(to.primedVariables());
        List<Term> arguments = new ArrayList<>();
        clause.body().ifPresent(use -> arguments.addAll(use.arguments()));
        clause.head().ifPresent(use -> arguments.addAll(use.arguments()));

        Map<Variable, Variable> names = new HashMap<>();
        List<Integer> equated = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Optional<Variable> plain =
                    Assignment.variableOf(arguments.get(i), places.get(i).kind());
            if (plain.isEmpty() || names.putIfAbsent(plain.get(), places.get(i)) != null) {
                equated.add(i);
            }
        }
        FreshNames inputs = new FreshNames(from, to);
        Renaming renaming = new Renaming(variable -> names.computeIfAbsent(variable, inputs::like), budget);
        List<Formula> conjuncts = new ArrayList<>(List.of(renaming.apply(clause.constraint())));
        equated.forEach(i -> conjuncts.add(Assignment.equation(places.get(i), renaming.apply(arguments.get(i)))));
        return new Transition(from, to, Formula.and(conjuncts), clause.line());
    }
}

package splinterview.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import splinterview.limits.Budget;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.modelcheck.system.FreshNames;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.TransitionSystem;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.TextFiles;

/** Writes a loop, or linear Horn clauses, as the sequence query of a bounded model checker: init, so many steps, bad. */
final class UnrolledLoops {
    private final TransitionSystem system;
    private final Budget budget = Budget.unlimited();
    private final Variable counter;

    private UnrolledLoops(TransitionSystem system) {
        this.system = system;
        this.counter = new FreshNames(system.locations().toArray(Location[]::new)).like(Variable.integer("pc"));
    }

    /** Writes a script for each file into the folder, and returns the folder. */
    static Path write(List<Path> files, int steps, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Path file : files) {
            TransitionSystem system = TransitionSystem.read(TextFiles.read(file), Budget.unlimited());
            Files.writeString(folder.resolve(file.getFileName() + ".smt2"), new UnrolledLoops(system).script(steps));
        }
        return folder;
    }

    private String script(int steps) {
        List<Formula> parts = IntStream.rangeClosed(0, steps + 1)
                .mapToObj(cut -> part(cut, cut > steps))
                .toList();
        StringBuilder text = new StringBuilder("(set-option :produce-interpolants true)\n(set-logic QF_LIA)\n");
        for (Variable x : Variables.of(Formula.and(
                parts.stream().filter(part -> !part.equals(Formula.FALSE)).toList()))) {
            text.append("(declare-fun %s () %s)\n".formatted(SmtPrinter.symbol(x), SmtPrinter.sort(x)));
        }
        StringJoiner query = new StringJoiner(" ", "(check-sat)\n(get-interpolants ", ")\n");
        for (int i = 0; i < parts.size(); i++) {
            text.append("(assert (! %s :named part-%d))\n".formatted(SmtPrinter.term(parts.get(i), budget), i));
            query.add("part-" + i);
        }
        return text.append(query).toString();
    }

    /** One of the transitions leads to the state at this cut, or for the last part to the error. */
    private Formula part(int cut, boolean last) {
        return Formula.or(system.transitions().stream()
                .filter(step -> step.from().equals(Location.ENTRY) == (cut == 0)
                        && step.to().equals(Location.ERROR) == last)
                .map(step -> Formula.and(
                        isAt(step.from(), cut - 1),
                        step.between(version("_", cut - 1), version("_", cut), version(".", cut), budget),
                        isAt(step.to(), cut)))
                .toList());
    }

    private Formula isAt(Location location, int cut) {
        int index = system.locations().indexOf(location);
        return index < 0 || system.locations().size() == 1
                ? Formula.TRUE
                : Constraint.zero(Term.of(version("_", cut).apply(counter)).plus(-index));
    }

    private static UnaryOperator<Variable> version(String separator, int cut) {
        return x -> new Variable(x.name() + separator + cut, x.kind());
    }
}

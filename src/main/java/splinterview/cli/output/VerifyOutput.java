package splinterview.cli.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import splinterview.modelcheck.Round;
import splinterview.modelcheck.Verification;
import splinterview.modelcheck.VerificationFields;
import splinterview.modelcheck.system.Location;
import splinterview.modelcheck.system.State;
import splinterview.syntax.Printer;

/**
 * The result of {@code verify} in each format.
 *
 * @param steps whether to add the rounds
 */
public record VerifyOutput(Verification result, boolean steps) {
    private static final Printer PRINTER = Printer.READABLE;

    public String text(boolean check) {
        List<String> lines = new ArrayList<>(steps ? rounds() : List.of());
        if (result.conclusion() instanceof Verification.Safe safe) {
            lines.add("safe");
            for (Location location : result.system().locations()) {
                String of = result.system().locations().size() == 1 ? "" : " of " + signature(location);
                lines.add("invariant" + of + ": "
                        + PRINTER.string(safe.invariant().at(location)));
            }
        } else if (result.conclusion() instanceof Verification.Unsafe unsafe) {
            lines.add(unsafe.trace().isEmpty() ? "unsafe: a clause with no predicate is false" : "unsafe");
            for (int k = 0; k < unsafe.trace().size(); k++) {
                State state = unsafe.trace().get(k);
                String at = result.system().locations().size() == 1
                        ? ""
                        : " at " + state.location().name();
                String values = state.location().variables().isEmpty() ? "" : ": " + PRINTER.string(state.values());
                lines.add("state " + k + at + values);
            }
        } else {
            lines.add("unknown: " + ((Verification.Undecided) result.conclusion()).message());
            return String.join("\n", lines);
        }
        if (check) {
            lines.add("checked: yes");
        }
        return String.join("\n", lines);
    }

    private static String signature(Location location) {
        return location.name()
                + location.variables().stream().map(Printer::name).collect(Collectors.joining(", ", "(", ")"));
    }

    private List<String> rounds() {
        List<String> lines = new ArrayList<>();
        Set<List<Object>> listed = new HashSet<>();
        for (Round round : result.rounds()) {
            lines.add("round " + (round.depth() + 1) + ": init, " + round.depth()
                    + (round.depth() == 1 ? " step" : " steps") + ", bad");
            round.facts()
                    .forEach((location, facts) -> facts.stream()
                            .filter(fact -> listed.add(List.of(location, fact)))
                            .forEach(fact ->
                                    lines.add("  from the guide" + at(location) + ": " + PRINTER.string(fact.formula())
                                            + ", " + fact.origin().description())));
            for (int cut = 0; cut < round.frames().size(); cut++) {
                for (Location location : round.frames().get(cut).formulas().keySet()) {
                    String interpolant =
                            PRINTER.string(round.interpolants().get(cut).at(location));
                    String frame = PRINTER.string(round.frames().get(cut).at(location));
                    lines.add("  interpolant " + (cut + 1) + at(location) + ": " + interpolant
                            + (frame.equals(interpolant) ? "" : "; frame " + (cut + 1) + ": " + frame));
                }
            }
            round.closedAt()
                    .ifPresent(cut -> lines.add("  frame " + (cut + 1) + " adds no state to the frames before it"));
            if (round.frames().isEmpty()) {
                lines.add("  the unrolling has a model");
            }
        }
        return lines;
    }

    private String at(Location location) {
        return result.system().locations().size() == 1 ? "" : " at " + location.name();
    }

    /** The JSON fields after the file. */
    public Map<String, Object> fields(boolean check, List<String> warnings, Duration elapsed) {
        Map<String, Object> fields = new LinkedHashMap<>(VerificationFields.of(result));
        boolean answered = !(result.conclusion() instanceof Verification.Undecided);
        if (answered && check) {
            fields.put("checked", true);
        }
        if (!warnings.isEmpty()) {
            fields.put("warnings", warnings);
        }
        if (steps) {
            fields.put("steps", rounds());
        }
        if (answered) {
            fields.put("millis", elapsed.toMillis());
        }
        return fields;
    }

    /** The clauses are satisfiable if the system is safe, but Z3's {@code query} is satisfiable if it is unsafe. */
    public String smtLib(boolean queried, boolean withModel) {
        if (result.conclusion() instanceof Verification.Undecided) {
            return "unknown";
        }
        String verdict = (result.conclusion() instanceof Verification.Safe) != queried ? "sat" : "unsat";
        return withModel && result.conclusion() instanceof Verification.Safe safe
                ? verdict
                        + VerificationFields.definitions(safe.invariant(), result.system()).stream()
                                .map(line -> "  " + line + "\n")
                                .collect(Collectors.joining("", "\n(\n", ")"))
                : verdict;
    }
}

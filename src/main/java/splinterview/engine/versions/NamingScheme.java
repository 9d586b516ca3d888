package splinterview.engine.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import splinterview.logic.Variable;

/**
 * Guesses which part of a name is its version. Any number in a name may be, and so may primes and endings such as
 * {@code _next}. Names that differ only in their version first occur in different parts. So in
 * {@code int0_3} the version is the 3, because {@code int1_3} starts in the same part and {@code int0_4} in the next.
 */
final class NamingScheme {
    private static final String SEPARATOR = "[_@#!.$:~^%-]";
    private static final String NUMBER = "[0-9₀-₉]+";
    private static final Pattern VERSION = Pattern.compile("(?:" + SEPARATOR + "*[\\[({<]" + NUMBER + "[\\])}>])"
            + "|(?:^(?:s|t|k|step|state|time|frame)?" + SEPARATOR + "?" + NUMBER + SEPARATOR + "+)"
            + "|(?:" + SEPARATOR + "*(?:(?<=" + SEPARATOR + ")(?:v|t|at|ssa)_?)?" + NUMBER + ")"
            + "|(?:['′″]+$)"
            + "|(?:" + SEPARATOR + "+(?:next|new|old|pre|post|prime|init)$)");

    /** One way to split a name: into a stem, and a version whose notation has 0 for its number, as in {@code @0}. */
    private record Reading(Variable stem, String notation) {}

    private final Map<Variable, Integer> firstParts;
    private final Map<Variable, List<Reading>> readings = new HashMap<>();

    /** For each stem, the parts in which a variable that may have this stem first occurs. */
    private final Map<Variable, Set<Integer>> times = new HashMap<>();

    private NamingScheme(Map<Variable, Integer> firstParts) {
        this.firstParts = firstParts;
        firstParts.forEach((variable, part) -> {
            readings.put(variable, readings(variable));
            times(variable).add(part);
            readings(variable).forEach(reading -> times(reading.stem()).add(part));
        });
    }

    /** The program variable of each variable that seems to be a version, given the part where each first occurs. */
    static Map<Variable, Variable> guess(Map<Variable, Integer> firstParts) {
        return new NamingScheme(firstParts).stems();
    }

    private Set<Integer> times(Variable stem) {
        return times.computeIfAbsent(stem, key -> new HashSet<>());
    }

    private static List<Reading> readings(Variable variable) {
        String name = variable.name();
        List<Reading> readings = new ArrayList<>();
        Matcher version = VERSION.matcher(name);
        while (version.find()) {
            String stem = name.substring(0, version.start()) + name.substring(version.end());
            if (!stem.isEmpty()) {
                String notation = version.group().replaceAll(NUMBER, "0") + (version.end() == name.length() ? "" : "…");
                readings.add(0, new Reading(new Variable(stem, variable.kind()), notation));
            }
        }
        return readings;
    }

    private Map<Variable, Variable> stems() {
        Map<Variable, Variable> stems = new HashMap<>();
        Set<String> notations = new HashSet<>();
        // x1 is not a version of x if x1 itself has more versions, such as x1_1 and x1_2.
        readings.forEach((variable, candidates) -> candidates.stream()
                .max(Comparator.comparingInt(reading -> times(reading.stem()).size()))
                .filter(best ->
                        times(best.stem()).size() > Math.max(1, times(variable).size() - 1))
                .ifPresent(best -> {
                    stems.put(variable, best.stem());
                    notations.add(best.notation());
                }));
        addUnassigned(stems, notations);
        return stems;
    }

    /** A variable that is never assigned has one version, which is written as the others are: n@1 beside i@1 and i@2. */
    private void addUnassigned(Map<Variable, Variable> stems, Set<String> notations) {
        Set<Variable> taken = new HashSet<>(stems.values());
        Map<Variable, List<Variable>> claims = new HashMap<>();
        readings.forEach((variable, candidates) -> {
            Optional<Reading> reading = candidates.stream()
                    .filter(candidate -> notations.contains(candidate.notation()))
                    .findFirst();
            if (reading.isPresent() && !stems.containsKey(variable) && !taken.contains(variable)) {
                claims.computeIfAbsent(reading.get().stem(), key -> new ArrayList<>())
                        .add(variable);
            }
        });
        claims.forEach((stem, claimants) -> {
            if (claimants.size() == 1 && !taken.contains(stem) && !firstParts.containsKey(stem)) {
                stems.put(claimants.get(0), stem);
            }
        });
    }
}

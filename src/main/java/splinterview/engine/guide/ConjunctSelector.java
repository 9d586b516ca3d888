package splinterview.engine.guide;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import splinterview.engine.versions.Renaming;
import splinterview.engine.versions.Versions;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.syntax.Printer;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;

/** Finds the conjuncts that an item of {@link Guide#ignore} names. */
final class ConjunctSelector {
    private static final String KIND = "ignore";
    private static final Pattern LINE = Pattern.compile("line\\s+(\\d{1,9})");
    private static final int MOST_LISTED = 12;

    private final Query query;
    private final Map<String, List<Assertion>> names;
    private final Vocabulary vocabulary;
    private final Renaming withoutVersions;
    private final List<Conjunct> all;
    private final Map<Formula, String> texts = new HashMap<>();

    ConjunctSelector(ParsedQuery parsed, Versions versions, Vocabulary vocabulary, Budget budget) {
        this.query = parsed.query();
        this.names = parsed.named();
        this.vocabulary = vocabulary;
        this.withoutVersions = new Renaming(versions::programVariable, budget);
        this.all = parsed.conjuncts();
    }

    /** Throws a {@link GuideError} if the item names nothing. */
    List<Conjunct> select(String item) {
        String name = Vocabulary.unquoted(item);
        List<Assertion> named = names.get(name);
        if (named != null) {
            return where(conjunct -> named.contains(conjunct.assertion()));
        }
        if (partNames().anyMatch(name::equals)) {
            return where(conjunct -> partName(conjunct).equals(name));
        }
        Matcher line = LINE.matcher(item);
        if (line.matches()) {
            List<Conjunct> found = where(conjunct -> conjunct.assertion().line() == Integer.parseInt(line.group(1)));
            if (found.isEmpty()) {
                throw new GuideError(KIND, item, "no assertion of the query starts on that line");
            }
            return found;
        }
        for (String part : partNames().toList()) {
            if (item.startsWith(part + ":") && !item.startsWith(part + "::")) {
                String formula = item.substring(part.length() + 1).strip();
                return matching(
                        item, formula, where(conjunct -> partName(conjunct).equals(part)));
            }
        }
        if (item.matches("[^\\s<>=≤≥≠¬~!(|∣][^\\s<>=≤≥≠(|∣]*")
                && vocabulary.named(item).isEmpty()) {
            throw new GuideError(KIND, item, "no assertion or part has this name; " + choices());
        }
        return matching(item, item, all);
    }

    /** Conjuncts are compared as they are printed, so {@code i < 100} finds {@code i ≤ 99}. */
    private List<Conjunct> matching(String item, String text, List<Conjunct> candidates) {
        List<Conjunct> verbatim = candidates.stream()
                .filter(conjunct -> printed(conjunct.formula()).equals(text))
                .toList();
        if (!verbatim.isEmpty()) {
            return verbatim;
        }
        return Conjunct.unplaced(Assertion.of(vocabulary.formula(KIND, text))).stream()
                .map(typed -> printed(typed.formula()))
                .flatMap(wanted -> {
                    List<Conjunct> found = candidates.stream()
                            .filter(conjunct -> printed(conjunct.formula()).equals(wanted)
                                    || printed(withoutVersions.apply(conjunct.formula()))
                                            .equals(wanted))
                            .toList();
                    if (found.isEmpty()) {
                        throw new GuideError(KIND, item, "there is no conjunct " + wanted);
                    }
                    return found.stream();
                })
                .toList();
    }

    private String printed(Formula formula) {
        return texts.computeIfAbsent(formula, Printer.READABLE::string);
    }

    private List<Conjunct> where(Predicate<Conjunct> test) {
        return all.stream().filter(test).toList();
    }

    private String partName(Conjunct conjunct) {
        return Conjunct.partName(query, conjunct.part());
    }

    private Stream<String> partNames() {
        return IntStream.range(
                        query.background().isEmpty() ? 0 : Conjunct.BACKGROUND,
                        query.parts().size())
                .mapToObj(part -> Conjunct.partName(query, part));
    }

    private String choices() {
        Set<String> known = Stream.concat(partNames(), names.keySet().stream().sorted())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return known.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(
                        ", ", "give `line N`, a conjunct, or one of ", known.size() > MOST_LISTED ? ", …" : ""));
    }
}

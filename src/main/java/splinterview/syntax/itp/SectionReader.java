package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.syntax.notation.Sign;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ParsedQuery;
import splinterview.syntax.source.SourceMap;
import splinterview.syntax.source.Warning;

/** Reads the formulas of the sections of one problem, in which a name has one sort throughout. */
final class SectionReader {
    private final List<Section> sections;
    private final Budget budget;
    private final SkolemNames skolems;
    private final Map<String, NameScope.Use> uses = new HashMap<>();
    private final List<Conjunct> conjuncts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    SectionReader(List<Section> sections, Budget budget) {
        this.sections = sections;
        this.budget = budget;
        this.skolems = new SkolemNames(sections, budget);
    }

    /** The sections as the parts of a sequence. */
    ParsedQuery sequence() {
        List<Query.Part> parts = new ArrayList<>();
        for (Section section : sections) {
            List<Integer> children = parts.isEmpty() ? List.of() : List.of(parts.size() - 1);
            parts.add(new Query.Part(section.name(), read(section), children));
        }
        return new ParsedQuery(new Query(parts, List.of()), new SourceMap(conjuncts, warnings));
    }

    /** The sections as init, step and bad. */
    TypedLoop loop() {
        List<List<Assertion>> read = new ArrayList<>();
        for (Section section : sections) {
            checkPrimes(section, section.name().equals("step") ? 1 : 0);
            read.add(read(section));
        }
        for (NameScope.Use use : uses.values()) {
            NameScope.Use next = uses.get(use.variable().name() + "'");
            if (next != null
                    && next.node() != null
                    && next.variable().kind() != use.variable().kind()) {
                boolean truth = use.variable().kind() == Variable.Kind.BOOLEAN;
                throw next.source()
                        .about(
                                next.node(),
                                "is the next value of a " + (truth ? "Boolean" : "number"),
                                truth ? "write <-> for an equality of Booleans" : "compare it with something");
            }
        }
        return new TypedLoop(read.get(0), read.get(1), read.get(2), skolems.made(), new SourceMap(conjuncts, warnings));
    }

    private void checkPrimes(Section section, int most) {
        for (Section.Range range : section.ranges()) {
            for (Lexeme lexeme : Lexer.lex(section.source().text(), range.start(), range.end(), budget)) {
                if (lexeme.is(Sign.NAME) && lexeme.text().endsWith("'".repeat(most + 1))) {
                    throw section.source()
                            .about(
                                    lexeme,
                                    most == 0 ? "is primed, in " + section.name() + ":" : "has two primes",
                                    "x' is the value of x after one turn, and stands only in step:");
                }
            }
        }
    }

    private List<Assertion> read(Section section) {
        List<Assertion> assertions = new ArrayList<>();
        section.forEachLine(budget, line -> {
            Elaborator elaborator = new Elaborator(section.source(), uses, skolems, budget);
            Assertion assertion = elaborator.assertion(line);
            assertions.add(assertion);
            conjuncts.addAll(elaborator.conjuncts(assertion, line));
            warnings.addAll(elaborator.warnings(line));
        });
        return assertions;
    }
}

package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import splinterview.syntax.Located;
import splinterview.syntax.SourceText;
import splinterview.syntax.itp.SyntaxNode.Form;
import splinterview.syntax.notation.Sign;
import splinterview.syntax.source.Warning;

/**
 * Warns of two notations that are often meant otherwise than they are read: {@code 2 <= row, col <= 6} for bounds on
 * both variables, and {@code /} for a program's integer division.
 */
final class Ambiguities {
    private final SourceText source;
    private final Set<Integer> inexact;
    private final List<Warning> warnings = new ArrayList<>();

    private Ambiguities(SourceText source, Set<Integer> inexact) {
        this.source = source;
        this.inexact = inexact;
    }

    /** For one line, given the offsets of its slashes whose quotient need not be whole. */
    static List<Warning> in(SyntaxNode line, SourceText source, Set<Integer> inexact) {
        Ambiguities found = new Ambiguities(source, inexact);
        found.visit(line);
        return found.warnings;
    }

    private void visit(SyntaxNode node) {
        if (node.form() == Form.AND && !node.signs().isEmpty()) {
            for (int i = 0; i + 1 < node.arguments().size(); i++) {
                sharedBounds(node, i);
            }
        }
        if (node.form() == Form.CHAIN && !inexact.isEmpty()) {
            division(node);
        }
        if (node.form() == Form.WHERE && !inexact.isEmpty()) {
            for (int i = 2; i < node.arguments().size(); i += 2) {
                warnOfSlash(slashIn(node.argument(i), true));
            }
        }
        node.arguments().forEach(this::visit);
    }

    /** Looks for {@code low ≤ x, y, z ≤ high} from the item with this index on. */
    private void sharedBounds(SyntaxNode list, int from) {
        SyntaxNode first = list.argument(from);
        int direction = direction(first);
        if (direction == 0 || first.argument(1).form() != Form.NAME) {
            return;
        }
        int to = from + 1;
        while (to + 1 < list.arguments().size() && list.argument(to).form() == Form.NAME) {
            to++;
        }
        SyntaxNode last = list.argument(to);
        if (direction(last) != direction
                || last.argument(0).form() != Form.NAME
                || !list.signs().subList(from, to).stream().allMatch(sign -> sign.is(Sign.COMMA))) {
            return;
        }
        SyntaxNode low = first.argument(0);
        SyntaxNode x = first.argument(1);
        SyntaxNode y = last.argument(0);
        // "a <= b, c <= d" is ordinary, so something must mark the first term as a bound.
        boolean marked = low.form() != Form.NAME
                ? names(low).isEmpty() || names(last.argument(1)).containsAll(names(low))
                : names(last.argument(1)).contains(low.sign().text());
        boolean tight = y.start() == list.signs().get(to - 1).end()
                && low.end() < first.sign().start();
        if ((marked || tight || to > from + 1)
                && !names(last).contains(x.sign().text())
                && !names(first).contains(y.sign().text())
                && !(isBounded(list, x, direction) && isBounded(list, y, -direction))) {
            String before = text(low) + " " + text(first.sign()) + " ";
            String after = " " + text(last.sign()) + " " + text(last.argument(1));
            warnings.add(Warning.about(
                    source,
                    first.start(),
                    last.end(),
                    "is read as " + text(first) + " and " + text(last) + ", with one bound on each; for both bounds on"
                            + " each, write " + before + text(x) + after + ", " + before + text(y) + after));
        }
    }

    /** 1 for a single ≤ or &lt;, −1 for a single ≥ or &gt;, and else 0. */
    private static int direction(SyntaxNode node) {
        return node.form() == Form.CHAIN && node.signs().size() == 1 ? direction(node.sign()) : 0;
    }

    private static int direction(Lexeme relation) {
        return switch (relation.sign()) {
            case AT_MOST, LESS -> 1;
            case AT_LEAST, GREATER -> -1;
            default -> 0;
        };
    }

    /** Whether an item of the list bounds the name from above (1) or below (−1). */
    private static boolean isBounded(SyntaxNode list, SyntaxNode name, int direction) {
        return list.arguments().stream()
                .filter(item -> direction(item) != 0)
                .map(item -> item.argument(direction(item) == direction ? 0 : 1))
                .anyMatch(term -> term.form() == Form.NAME
                        && term.sign().text().equals(name.sign().text()));
    }

    private static List<String> names(SyntaxNode node) {
        return node.form() == Form.NAME
                ? List.of(node.sign().text())
                : node.arguments().stream()
                        .flatMap(part -> names(part).stream())
                        .toList();
    }

    /**
     * Rounding down changes an equation always, and an inequality where the quotient is on the smaller side of ≤ or on
     * the larger side of &lt;. Written close, as in x/2 ≤ y, the former is mathematicians' usage.
     */
    private void division(SyntaxNode chain) {
        for (int i = 0; i < chain.signs().size(); i++) {
            Lexeme relation = chain.signs().get(i);
            int direction = direction(relation);
            boolean strict = relation.is(Sign.LESS) || relation.is(Sign.GREATER);
            for (int side = 0; side < 2; side++) {
                boolean smaller = (side == 0) == (direction > 0);
                SyntaxNode quotient = slashIn(chain.argument(i + side), direction == 0 || strict);
                if (direction == 0 || smaller != strict) {
                    warnOfSlash(quotient);
                }
            }
        }
    }

    /** The first inexact quotient that the term is linear in; a fraction as a coefficient, as in 1/2 x, is none. */
    private @Nullable SyntaxNode slashIn(SyntaxNode term, boolean evenIfClose) {
        if (term.form() == Form.QUOTIENT
                && !term.signs().isEmpty()
                && inexact.contains(term.sign().start())) {
            return evenIfClose || term.argument(0).end() < term.sign().start() ? term : null;
        }
        if (List.of(Form.SUM, Form.NEGATIVE, Form.GROUP, Form.PRODUCT).contains(term.form())) {
            for (SyntaxNode part : term.arguments()) {
                SyntaxNode found =
                        term.form() == Form.PRODUCT && names(part).isEmpty() ? null : slashIn(part, evenIfClose);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private void warnOfSlash(@Nullable SyntaxNode quotient) {
        if (quotient != null && warnings.stream().noneMatch(known -> known.start() == quotient.start())) {
            warnings.add(Warning.about(
                    source,
                    quotient.start(),
                    quotient.end(),
                    "is an exact quotient, which is not rounded; to round down, as a program does, write "
                            + text(quotient.argument(0)) + " div " + text(quotient.argument(1))));
        }
    }

    private String text(Located part) {
        return source.excerpt(part.start(), part.end());
    }
}

package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.List;
import splinterview.syntax.notation.Sign;

/** Removes what only lays a formula out, and decides which line breaks end a formula. */
final class LayoutFilter {
    private LayoutFilter() {}

    /** The lexemes that the parser reads, closed by {@link Sign#END}. */
    static List<Lexeme> significant(List<Lexeme> all, int end) {
        List<Lexeme> lexemes = withoutSpacing(all);
        lexemes.add(new Lexeme(Sign.END, "", end, end));
        List<Lexeme> kept = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            Sign last = kept.isEmpty() ? Sign.BREAK : kept.get(kept.size() - 1).sign();
            Sign next = lexeme.is(Sign.END) ? Sign.END : lexemes.get(i + 1).sign();
            depth += lexeme.sign().opens() ? 1 : lexeme.sign().closes() ? -1 : 0;
            boolean dropped = switch (lexeme.sign()) {
                // Lines are conjoined anyway, so a conjunction at a line break is dropped.
                case AND, COMMA -> depth == 0 && isAtBreak(last, next, kept.isEmpty(), lexeme);
                case DOT -> (last.endsOperand() && next == Sign.END) || isFinalFullStop(kept, next);
                case BREAK -> last == Sign.BREAK || continues(last, next, depth);
                default -> false;
            };
            if (isEquationNumber(lexemes, i, last)) {
                String mend = "if it is an equation's number, remove it; if it is a factor, write * beside it";
                kept.add(new Lexeme(
                        Sign.FAULT, mend, lexeme.start(), lexemes.get(i + 2).end()));
            } else if (!dropped) {
                kept.add(lexeme);
            }
        }
        return kept;
    }

    /** A bracketed number, set apart at either end of a line: {@code x ≤ 3 (2)} must not become x ≤ 6. */
    private static boolean isEquationNumber(List<Lexeme> lexemes, int i, Sign last) {
        if (!lexemes.get(i).is(Sign.OPEN)
                || !lexemes.get(i).text().equals("(")
                || !lexemes.get(i + 1).is(Sign.NUMBER)
                || !lexemes.get(i + 2).is(Sign.CLOSE)) {
            return false;
        }
        Lexeme after = lexemes.get(i + 3);
        if (last == Sign.BREAK) {
            boolean factor =
                    after.is(Sign.NAME) || after.is(Sign.MINUS) || after.sign().opens();
            return factor && after.start() > lexemes.get(i + 2).end();
        }
        return last.endsOperand()
                && lexemes.get(i - 1).end() < lexemes.get(i).start()
                && (after.is(Sign.BREAK) || after.is(Sign.END));
    }

    private static boolean isAtBreak(Sign last, Sign next, boolean first, Lexeme lexeme) {
        boolean ends = next == Sign.BREAK || (next == Sign.END && lexeme.is(Sign.COMMA));
        return (last == Sign.BREAK && !first && next != Sign.END) || (ends && last.endsOperand());
    }

    /** A full stop at the end of a line, unless it is a quantifier's. */
    private static boolean isFinalFullStop(List<Lexeme> kept, Sign next) {
        if (next != Sign.BREAK || kept.isEmpty()) {
            return false;
        }
        Lexeme last = kept.get(kept.size() - 1);
        boolean afterRange = last.is(Sign.CLOSE)
                && kept.subList(Math.max(0, kept.size() - 5), kept.size()).stream()
                        .anyMatch(lexeme -> lexeme.is(Sign.DOTS));
        int binder = kept.size() - 1;
        while (binder > 0
                && List.of(Sign.NAME, Sign.COMMA, Sign.IN)
                        .contains(kept.get(binder).sign())) {
            binder--;
        }
        boolean afterBinder =
                kept.get(binder).is(Sign.EXISTS) || kept.get(binder).is(Sign.FORALL);
        return last.sign().endsOperand() && !afterRange && !afterBinder;
    }

    /** Outside brackets only a connective carries a formula over, so that a half-typed line stays an error. */
    private static boolean continues(Sign last, Sign next, int depth) {
        if (depth > 0) {
            return !(last.endsOperand() || last == Sign.BAR)
                    || next.closes()
                    || next.isConnective()
                    || next.isComparison()
                    || next == Sign.COMMA;
        }
        return last.isConnective()
                || last == Sign.DOT
                || last == Sign.WHERE
                || next == Sign.WHERE
                || (next.isConnective() && next != Sign.AND);
    }

    private static List<Lexeme> withoutSpacing(List<Lexeme> all) {
        List<Lexeme> words = all.stream()
                .filter(lexeme -> !lexeme.is(Sign.COMMENT) && !lexeme.is(Sign.LAYOUT))
                .toList();
        List<Lexeme> kept = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Lexeme lexeme = words.get(i);
            Lexeme previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            Sign last = previous == null ? Sign.BREAK : previous.sign();
            Sign next = i + 1 < words.size() ? words.get(i + 1).sign() : Sign.END;
            Sign negated = last == Sign.NOT ? lexeme.sign().negated() : null;
            if (previous != null && negated != null && followsOperand(kept)) {
                kept.set(kept.size() - 1, new Lexeme(negated, "", previous.start(), lexeme.end()));
            } else if (!(lexeme.is(Sign.BREAK) && last == Sign.BREAK) && !isSpacing(lexeme, last, next)) {
                kept.add(lexeme);
            }
        }
        return kept;
    }

    private static boolean followsOperand(List<Lexeme> kept) {
        return kept.size() > 1 && kept.get(kept.size() - 2).sign().endsOperand();
    }

    /** LaTeX's alignment mark, and a tilde where negation cannot stand. */
    private static boolean isSpacing(Lexeme lexeme, Sign last, Sign next) {
        if (lexeme.is(Sign.TILDE)) {
            return last.endsOperand() || last.isRelation() || last == Sign.PLUS || last == Sign.MINUS;
        }
        return lexeme.is(Sign.AND)
                && lexeme.text().equals("&")
                && (last == Sign.BREAK
                        || last.isRelation()
                        || last.isConnective()
                        || next.isConnective()
                        || (next.isRelation() && next != Sign.BAR));
    }
}

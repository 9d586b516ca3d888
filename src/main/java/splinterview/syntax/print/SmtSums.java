package splinterview.syntax.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Formula;
import splinterview.logic.Integers;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.print.SmtGraph.Vertex;

/** Chooses the SMT-LIB form of terms and atoms. A negative number takes two symbols, so a negative summand moves to the other side. */
final class SmtSums {
    /** The sum of the first list, less that of the second, plus the constant. */
    private record Sides(List<Vertex> added, List<Vertex> subtracted, BigInteger constant) {
        Sides negate() {
            return new Sides(/* added= */ subtracted, /* subtracted= */ added, constant.negate());
        }

        Sides withConstant(BigInteger other) {
            return new Sides(added, subtracted, other);
        }

        /** The same sum, with the constant in one of the lists. */
        Sides folded(SmtGraph graph) {
            Sides all = new Sides(new ArrayList<>(added), new ArrayList<>(subtracted), BigInteger.ZERO);
            if (constant.signum() != 0) {
                (constant.signum() > 0 ? all.added : all.subtracted)
                        .add(graph.of(constant.abs().toString()));
            }
            return all;
        }
    }

    /** A symbol's value, or, if negated, its negative. */
    private record Signed(Vertex vertex, boolean negated) {}

    private final SmtGraph graph;
    private final Map<Variable, String> renamed;
    private final Function<Formula, Vertex> formulas;
    private final Map<Symbol, Signed> symbols = new HashMap<>();

    SmtSums(SmtGraph graph, Map<Variable, String> renamed, Function<Formula, Vertex> formulas) {
        this.renamed = renamed;
        this.graph = graph;
        this.formulas = formulas;
    }

    /** t ≤ 0, or t − 1 &lt; 0 if that is shorter. */
    Vertex atMostZero(Term term) {
        Sides sides = sides(term);
        Vertex weak = comparison("<=", sides);
        return sides.constant().equals(BigInteger.ONE)
                ? shorter(weak, comparison("<", sides.withConstant(BigInteger.ZERO)))
                : weak;
    }

    /** t = 0, with a variable that is alone on its side first, as in j = 2i. */
    Vertex equation(Term term) {
        Sides sides = sides(term);
        return comparison("=", isVariable(sides.subtracted()) && !isVariable(sides.added()) ? sides.negate() : sides);
    }

    private static boolean isVariable(List<Vertex> side) {
        return side.size() == 1 && side.get(0).treeSize() == 1;
    }

    Vertex variable(Variable variable) {
        return graph.of(SmtNames.symbol(renamed.getOrDefault(variable, variable.name())));
    }

    private Vertex comparison(String relation, Sides sides) {
        if (sides.added().isEmpty() && !sides.subtracted().isEmpty()) {
            return comparison(relation.replace('<', '>'), sides.negate());
        }
        if (sides.subtracted().isEmpty()) {
            return graph.of(
                    relation, added(sides.added()), number(sides.constant().negate()));
        }
        Sides all = sides.folded(graph);
        return graph.of(relation, added(all.added()), added(all.subtracted()));
    }

    Vertex stride(Formula.Stride stride) {
        BigInteger d = stride.period();
        Term t = stride.term();
        Term natural = t.map(k -> k.mod(d));
        Vertex best = remainder(t, d);
        for (Term other :
                List.of(t.negate(), natural, t.negate().map(k -> k.mod(d)), t.map(k -> Integers.modHat(k, d)))) {
            best = shorter(best, remainder(other, d));
        }
        return best;
    }

    private Vertex remainder(Term t, BigInteger d) {
        return graph.of(
                "=",
                graph.of("mod", term(t.linear()), number(d)),
                number(t.constant().negate().mod(d)));
    }

    private static Vertex shorter(Vertex first, Vertex second) {
        return second.treeSize() < first.treeSize() ? second : first;
    }

    private Vertex number(BigInteger value) {
        Vertex digits = graph.of(value.abs().toString());
        return value.signum() < 0 ? graph.of("-", digits) : digits;
    }

    private Vertex term(Term term) {
        return sum(sides(term));
    }

    private Vertex added(List<Vertex> summands) {
        return summands.isEmpty() ? graph.of("0") : summands.size() == 1 ? summands.get(0) : graph.of("+", summands);
    }

    private Vertex sum(Sides sides) {
        Sides all = sides.folded(graph);
        if (all.subtracted().isEmpty()) {
            return added(all.added());
        }
        if (all.added().isEmpty()) {
            return graph.of("-", added(all.subtracted()));
        }
        return graph.of("-", added(all.added()), added(all.subtracted()));
    }

    /** Summands with the same coefficient, up to its sign, share it. */
    private Sides sides(Term term) {
        PrintedSum sum = PrintedSum.withRemainders(term, symbol -> true);
        Map<BigInteger, Sides> byCoefficient = new LinkedHashMap<>();
        for (PrintedSum.Summand summand : sum.summands()) {
            Signed factor = summand.factor() instanceof PrintedSum.Remainder remainder
                    ? new Signed(graph.of("mod", term(remainder.numerator()), number(remainder.divisor())), false)
                    : symbol(((PrintedSum.Plain) summand.factor()).symbol());
            Sides group = byCoefficient.computeIfAbsent(
                    summand.coefficient().abs(), k -> new Sides(new ArrayList<>(), new ArrayList<>(), BigInteger.ZERO));
            (summand.coefficient().signum() < 0 == factor.negated() ? group.added() : group.subtracted())
                    .add(factor.vertex());
        }
        Sides sides = new Sides(new ArrayList<>(), new ArrayList<>(), sum.constant());
        byCoefficient.forEach((k, group) -> {
            if (k.equals(BigInteger.ONE)) {
                sides.added().addAll(group.added());
                sides.subtracted().addAll(group.subtracted());
            } else if (group.added().isEmpty()
                    || (group.subtracted().size() == 1 && group.added().size() > 1)) {
                sides.subtracted().add(graph.of("*", number(k), sum(group.negate())));
            } else {
                sides.added().add(graph.of("*", number(k), sum(group)));
            }
        });
        return sides;
    }

    private Signed symbol(Symbol symbol) {
        Signed known = symbols.get(symbol);
        if (known == null) {
            known = encode(symbol);
            symbols.put(symbol, known);
        }
        return known;
    }

    private Signed encode(Symbol symbol) {
        if (symbol instanceof Variable variable) {
            return new Signed(variable(variable), false);
        }
        if (symbol instanceof Ceiling ceiling) {
            // ⌈n/d⌉ = ⌊(n + d − 1)/d⌋ = −⌊−n/d⌋
            Sides n = sides(ceiling.numerator());
            Vertex raised =
                    sum(n.withConstant(n.constant().add(ceiling.divisor()).subtract(BigInteger.ONE)));
            Vertex mirrored = sum(n.negate());
            boolean negated = mirrored.treeSize() < raised.treeSize();
            return new Signed(graph.of("div", negated ? mirrored : raised, number(ceiling.divisor())), negated);
        }
        Conditional conditional = (Conditional) symbol;
        Vertex condition = formulas.apply(conditional.condition());
        return new Signed(graph.of("ite", condition, term(conditional.then()), term(conditional.otherwise())), false);
    }
}

package splinterview.testing;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import splinterview.logic.Ceiling;
import splinterview.logic.Conditional;
import splinterview.logic.Constraint;
import splinterview.logic.Formula;
import splinterview.logic.Junction;
import splinterview.logic.Problem;
import splinterview.logic.Side;
import splinterview.logic.Symbol;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;

/** The tests' oracle. It reads the product's values and does all reasoning in Z3; a query it cannot decide fails. */
public final class Z3 {
    private static final Context Z = new Context();
    /** Z3's resource units for each solver. Unlike a timeout, they do not depend on the machine or its load. */
    private static final int PATIENT = 100_000_000;

    private static final int HASTY = 100_000;

    private final Map<Object, Expr<?>> translated = new HashMap<>();

    private Z3() {}

    public static boolean satisfiable(Formula... conjuncts) {
        return decide(PATIENT, conjuncts).orElseThrow(() -> new AssertionError("Z3 gave up on " + List.of(conjuncts)));
    }

    /** Whether the formulas are satisfiable, if Z3 can tell quickly. {@link UndecidedQuota} bounds how often it may not. */
    public static Optional<Boolean> tryToSatisfy(Formula... conjuncts) {
        Optional<Boolean> verdict = decide(HASTY, conjuncts);
        UndecidedQuota.count(verdict.isPresent());
        return verdict;
    }

    /** Z3's quick answer; failing that, whether there is a solution near the origin. */
    public static boolean findsSolution(Formula... conjuncts) {
        return tryToSatisfy(conjuncts).orElseGet(() -> Enumeration.satisfiable(Formula.and(conjuncts)));
    }

    /** Definition 1, as far as {@link #findsSolution} can tell. */
    public static boolean findsFault(Problem problem, Formula candidate) {
        return !problem.locality().shared().containsAll(Variables.of(candidate))
                || findsSolution(problem.formula(Side.A), new Formula.Not(candidate))
                || findsSolution(problem.formula(Side.B), candidate);
    }

    private static synchronized Optional<Boolean> decide(int effort, Formula... conjuncts) {
        BoolExpr query = new Z3().formula(Formula.and(conjuncts));
        // Z3's two arithmetic solvers are stuck on different queries.
        for (int arithmetic : List.of(6, 2)) {
            Solver solver = Z.mkSimpleSolver();
            Params settings = Z.mkParams();
            settings.add("rlimit", effort);
            settings.add("arith.solver", arithmetic);
            solver.setParameters(settings);
            solver.add(new BoolExpr[] {query});
            Status status = solver.check();
            if (status != Status.UNKNOWN) {
                return Optional.of(status == Status.SATISFIABLE);
            }
        }
        return Optional.empty();
    }

    public static boolean implies(Formula premise, Formula conclusion) {
        return !satisfiable(premise, new Formula.Not(conclusion));
    }

    public static boolean equivalent(Formula left, Formula right) {
        return implies(left, right) && implies(right, left);
    }

    /** Whether the shadow is the formula with all but the kept variables existentially quantified. */
    public static synchronized boolean isProjection(Formula shadow, Formula formula, Collection<Variable> kept) {
        Z3 z3 = new Z3();
        Expr<?>[] bound = Variables.of(formula).stream()
                .filter(variable -> !kept.contains(variable))
                .map(variable -> variable.kind() == Variable.Kind.BOOLEAN
                        ? Z.mkBoolConst(name(variable))
                        : Z.mkIntConst(name(variable)))
                .toArray(Expr<?>[]::new);
        BoolExpr absent = Z.mkNot(z3.formula(formula));
        Solver solver = Z.mkSolver("LIA");
        Params settings = Z.mkParams();
        settings.add("rlimit", PATIENT);
        solver.setParameters(settings);
        solver.add(new BoolExpr[] {
            z3.formula(shadow), bound.length == 0 ? absent : Z.mkForall(bound, absent, 1, null, null, null, null)
        });
        Status status = solver.check();
        if (status == Status.UNKNOWN) {
            throw new AssertionError("Z3 gave up on the projection of " + formula);
        }
        return status == Status.UNSATISFIABLE && implies(formula, shadow);
    }

    /** The three conditions of Definition 1. */
    public static boolean interpolates(Problem problem, Formula candidate) {
        return problem.locality().shared().containsAll(Variables.of(candidate))
                && implies(problem.formula(Side.A), candidate)
                && !satisfiable(candidate, problem.formula(Side.B));
    }

    private BoolExpr formula(Formula formula) {
        if (!translated.containsKey(formula)) {
            translated.put(formula, translate(formula));
        }
        return (BoolExpr) translated.get(formula);
    }

    private BoolExpr translate(Formula formula) {
        if (formula instanceof Formula.Truth truth) {
            return Z.mkBool(truth.value());
        }
        if (formula instanceof Constraint constraint) {
            ArithExpr<IntSort> term = term(constraint.term());
            return constraint.isEquality() ? Z.mkEq(term, Z.mkInt(0)) : Z.mkLe(term, Z.mkInt(0));
        }
        if (formula instanceof Formula.Stride stride) {
            return Z.mkEq(Z.mkMod(term(stride.term()), number(stride.period())), Z.mkInt(0));
        }
        if (formula instanceof Formula.Proposition proposition) {
            return Z.mkBoolConst(name(proposition.variable()));
        }
        if (formula instanceof Formula.Not not) {
            return Z.mkNot(formula(not.body()));
        }
        if (formula instanceof Junction junction) {
            BoolExpr[] parts = junction.parts().stream().map(this::formula).toArray(BoolExpr[]::new);
            return junction.isAnd() ? Z.mkAnd(parts) : Z.mkOr(parts);
        }
        Formula.Exists exists = (Formula.Exists) formula;
        List<BoolExpr> cases = new ArrayList<>();
        for (BigInteger i = exists.from(); i.compareTo(exists.to()) <= 0; i = i.add(BigInteger.ONE)) {
            cases.add((BoolExpr) formula(exists.body()).substitute(symbol(exists.index()), number(i)));
        }
        return Z.mkOr(cases.toArray(new BoolExpr[0]));
    }

    private ArithExpr<IntSort> term(Term term) {
        ArithExpr<IntSort> sum = number(term.constant());
        for (int i = 0; i < term.size(); i++) {
            sum = Z.mkAdd(sum, Z.mkMul(number(term.coefficient(i)), symbol(term.symbol(i))));
        }
        return sum;
    }

    @SuppressWarnings("unchecked") // Symbols are stored as integer expressions.
    private Expr<IntSort> symbol(Symbol symbol) {
        if (!translated.containsKey(symbol)) {
            translated.put(symbol, translate(symbol));
        }
        return (Expr<IntSort>) translated.get(symbol);
    }

    private Expr<IntSort> translate(Symbol symbol) {
        if (symbol instanceof Ceiling ceiling) {
            return Z.mkUnaryMinus(Z.mkDiv(Z.mkUnaryMinus(term(ceiling.numerator())), number(ceiling.divisor())));
        }
        if (symbol instanceof Conditional choice) {
            return Z.mkITE(formula(choice.condition()), term(choice.then()), term(choice.otherwise()));
        }
        return Z.mkIntConst(name((Variable) symbol));
    }

    private static ArithExpr<IntSort> number(BigInteger value) {
        return Z.mkInt(value.toString());
    }

    private static String name(Variable variable) {
        return variable.kind() + " " + variable.name();
    }
}

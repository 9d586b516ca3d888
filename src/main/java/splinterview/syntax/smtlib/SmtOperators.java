package splinterview.syntax.smtlib;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Conditional;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.notation.Operators;
import splinterview.syntax.notation.Polarity;
import splinterview.syntax.notation.Sign;
import splinterview.syntax.source.ConjunctFinder;

/** The functions of SMT-LIB's theories Core and Ints, applied to values that have been read. */
record SmtOperators(SourceText source, Budget budget, ConjunctFinder finder) {
    private static final Map<String, Sign> COMPARISONS =
            Map.of("<=", Sign.AT_MOST, "<", Sign.LESS, ">=", Sign.AT_LEAST, ">", Sign.GREATER);
    private static final Set<String> OTHERS = Set.of(
            "not",
            "and",
            "or",
            "xor",
            "=>",
            "implies",
            "iff",
            "=",
            "distinct",
            "ite",
            "+",
            "-",
            "*",
            "div",
            "mod",
            "abs",
            "^",
            "**");

    static boolean isOperator(String name) {
        return OTHERS.contains(name) || COMPARISONS.containsKey(name);
    }

    /** The polarity of the argument with this index, counted from 1, in an application that has the given one. */
    static Polarity polarity(Sexp term, int i, Polarity polarity) {
        return switch (term.head()) {
            case "and", "or" -> polarity;
            case "not" -> polarity.flipped();
            case "=>", "implies" -> i + 1 < term.size() ? polarity.flipped() : polarity;
            case "ite" -> i > 1 ? polarity : Polarity.BOTH;
            default -> Polarity.BOTH;
        };
    }

    /** The sort of a quantifier's {@code (name sort)}. */
    Variable.Kind kind(Sexp declaration, Signature signature) {
        if (declaration.size() != 2 || !declaration.item(0).isSymbol()) {
            throw source.about(declaration, "declares no variable", "write (exists ((x Int) …) body)");
        }
        String sort = signature.sortName(declaration.item(1));
        if (!sort.equals("Int") && !sort.equals("Bool")) {
            throw unsupported(declaration, "of sort " + sort);
        }
        return sort.equals("Int") ? Variable.Kind.INTEGER : Variable.Kind.BOOLEAN;
    }

    Object apply(Sexp term, List<Object> values) {
        String name = term.head();
        if (values.isEmpty() && !name.equals("and") && !name.equals("or")) {
            throw source.about(term, "has no arguments", "add them");
        }
        return switch (name) {
            case "not" -> Formula.not(formula(argument(term, 1), values.get(0)));
            case "and", "or" -> junction(term, formulas(term, values));
            case "xor" -> formulas(term, values).stream().reduce(Operators::xor).orElseThrow();
            case "=>", "implies" -> junction(term, Operators.implicationCases(formulas(term, values)));
            case "=", "iff" ->
                values.get(0) instanceof Formula
                        ? Operators.allEquivalent(formulas(twoOrMore(term), values))
                        : chain(twoOrMore(term), values, Sign.EQUAL);
            case "distinct" -> distinct(twoOrMore(term), values);
            case "ite" -> ite(term, values);
            case "+", "-" -> sum(term, terms(term, values));
            case "*" -> product(term, terms(term, values));
            case "div" -> quotient(twoOrMore(term), values);
            case "mod" -> Operators.mod(term(argument(term, 2), values.get(0)), divisor(term, values.get(1)));
            case "^", "**" -> power(term, term(argument(term, 2), values.get(0)), term(term.item(2), values.get(1)));
            case "abs" -> Conditional.abs(term(argument(term, 1), values.get(0)));
            default -> chain(twoOrMore(term), values, COMPARISONS.getOrDefault(name, Sign.EQUAL));
        };
    }

    private Formula junction(Sexp term, List<Formula> parts) {
        return finder.joined(
                term.head().equals("and") ? Formula.and(parts) : Formula.or(parts),
                parts,
                i -> term.item(i + 1).start(),
                i -> term.item(i + 1).end());
    }

    Formula divisible(Sexp term, Object period, List<Object> values) {
        return new Formula.Stride(divisor(term, period).abs(), term(argument(term, 1), values.get(0)));
    }

    private Formula chain(Sexp term, List<Object> values, Sign relation) {
        List<Term> terms = terms(term, values);
        List<Formula> links = new ArrayList<>();
        for (int i = 1; i < terms.size(); i++) {
            links.add(Operators.compare(terms.get(i - 1).minus(terms.get(i)), relation));
        }
        return Formula.and(links);
    }

    private Formula distinct(Sexp term, List<Object> values) {
        if (values.get(0) instanceof Formula) {
            List<Formula> formulas = formulas(term, values);
            return formulas.size() == 2 ? Operators.xor(formulas.get(0), formulas.get(1)) : Formula.FALSE;
        }
        List<Term> terms = terms(term, values);
        if (terms.size() * (terms.size() - 1L) / 2 > InputLimits.EXPANSION) {
            throw InputLimits.tooWide(source, term.start(), term.end());
        }
        List<Formula> pairs = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            budget.tick(terms.size());
            for (int j = i + 1; j < terms.size(); j++) {
                pairs.add(Operators.compare(terms.get(i).minus(terms.get(j)), Sign.UNEQUAL));
            }
        }
        return Formula.and(pairs);
    }

    private Object ite(Sexp term, List<Object> values) {
        Formula condition = formula(argument(term, 3), values.get(0));
        return values.get(1) instanceof Formula then
                ? Formula.ite(condition, then, formula(term.item(3), values.get(2)))
                : Conditional.of(condition, (Term) values.get(1), term(term.item(3), values.get(2)));
    }

    private static Term sum(Sexp term, List<Term> terms) {
        boolean minus = term.head().equals("-");
        if (terms.size() == 1) {
            return minus ? terms.get(0).negate() : terms.get(0);
        }
        BigInteger sign = minus ? BigInteger.ONE.negate() : BigInteger.ONE;
        if (terms.size() == 2) {
            return Term.sum(BigInteger.ONE, terms.get(0), sign, terms.get(1));
        }
        Term.Builder sum = new Term.Builder().add(BigInteger.ONE, terms.get(0));
        terms.subList(1, terms.size()).forEach(summand -> sum.add(sign, summand));
        return sum.build();
    }

    private Term product(Sexp term, List<Term> factors) {
        Term product = factors.get(0);
        for (Term factor : factors.subList(1, factors.size())) {
            if (!product.isConstant() && !factor.isConstant()) {
                throw source.about(term, "is non-linear", "all factors but one must be numbers");
            }
            product = factor.isConstant() ? product.times(factor.constant()) : factor.times(product.constant());
            budget.tick(product.constant().bitLength());
            if (!InputLimits.fits(product)) {
                throw InputLimits.tooLong(source, term);
            }
        }
        return product;
    }

    private Term power(Sexp term, Term base, Term exponent) {
        if (!base.isConstant() || !exponent.isConstant()) {
            throw source.about(term, "is non-linear", "only a number can be raised, to a natural number");
        }
        Term power = Operators.power(base, exponent, source, term);
        budget.tick(power.constant().bitLength());
        return power;
    }

    private Term quotient(Sexp term, List<Object> values) {
        Term quotient = term(term.item(1), values.get(0));
        for (Object divisor : values.subList(1, values.size())) {
            quotient = Operators.div(quotient, divisor(term, divisor));
        }
        return quotient;
    }

    BigInteger divisor(Sexp division, Object value) {
        if (!(value instanceof Term divisor) || !divisor.isConstant()) {
            throw source.about(division, "is non-linear", "the divisor must be a number");
        }
        if (divisor.constant().signum() == 0) {
            throw source.about(division, "divides by zero", "use any other number");
        }
        return divisor.constant();
    }

    private List<Formula> formulas(Sexp term, List<Object> values) {
        List<Formula> formulas = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            formulas.add(formula(term.item(i + 1), values.get(i)));
        }
        return formulas;
    }

    private List<Term> terms(Sexp term, List<Object> values) {
        List<Term> terms = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            terms.add(term(term.item(i + 1), values.get(i)));
            budget.tick(terms.get(i).size());
        }
        return terms;
    }

    Formula formula(Sexp written, Object value) {
        checkSort(written, value, "Bool");
        return (Formula) value;
    }

    Term term(Sexp written, Object value) {
        checkSort(written, value, "Int");
        return (Term) value;
    }

    void checkSort(Sexp written, Object value, String sort) {
        String actual = value instanceof Formula ? "Bool" : "Int";
        if (!sort.equals("Bool") && !sort.equals("Int")) {
            throw unsupported(written, "used as a term of sort " + sort);
        }
        if (!actual.equals(sort)) {
            throw source.about(written, "has sort " + actual, "a term of sort " + sort + " belongs here");
        }
    }

    /** The first argument of an application that must have so many. */
    Sexp argument(Sexp term, int count) {
        if (term.size() != count + 1) {
            throw source.about(term, "has the wrong number of arguments", "give it " + count);
        }
        return term.item(1);
    }

    private Sexp twoOrMore(Sexp term) {
        if (term.size() < 3) {
            throw source.about(term, "has too few arguments", "give it two or more");
        }
        return term;
    }

    /** The error for an application of anything else, which names the theory that it comes from. */
    SyntaxError unknown(Sexp term) {
        Sexp head = term.item(0);
        String name = term.head();
        return switch (name) {
            case "select", "store" -> unsupported(head, "an array operation");
            case "/", "to_real", "to_int", "is_int" -> unsupported(head, "an operation on Real numbers");
            case "exp", "pow" -> source.about(term, "is non-linear", "multiply by numbers only");
            case "match", "lambda" -> unsupported(head, "a binder of another theory");
            default -> {
                if (name.startsWith("bv")
                        || (name.equals("_")
                                && term.size() > 1
                                && term.item(1).text().startsWith("bv"))) {
                    yield unsupported(term, "a bit-vector term");
                }
                yield head.isSymbol() && !name.equals("_")
                        ? source.about(
                                head, "is no function of integer arithmetic", "check its spelling, or define it first")
                        : source.about(
                                term,
                                "is no term of integer arithmetic",
                                "a bracket starts with a function, as in (+ x 1)");
            }
        };
    }

    SyntaxError unsupported(Sexp term, String what) {
        return source.about(
                term, "is " + what, "only quantifier-free linear arithmetic over Int and Bool is supported");
    }
}

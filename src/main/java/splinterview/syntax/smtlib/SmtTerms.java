package splinterview.syntax.smtlib;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Term;
import splinterview.logic.Variable;
import splinterview.logic.Variables;
import splinterview.syntax.InputLimits;
import splinterview.syntax.SourceText;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.notation.Operators;
import splinterview.syntax.notation.Polarity;
import splinterview.syntax.source.Conjunct;
import splinterview.syntax.source.ConjunctFinder;

/** Reads one SMT-LIB term: its names, binders and literals. A value is a {@link Term} or a {@link Formula}. */
final class SmtTerms {
    private final Signature signature;
    private final Budget budget;
    private final Set<Variable> written = new HashSet<>();
    private Frame frame;
    private boolean usedDefinition;
    private int expansions;
    private int depth;
    private int skolems;

    /**
     * The term being read, or the body of a definition in it.
     *
     * @param visibleSymbols how many of the signature's symbols it sees: a definition sees only those before it
     */
    private record Frame(SmtOperators operators, Map<String, Object> locals, int visibleSymbols) {}

    SmtTerms(SourceText source, Signature signature, Budget budget) {
        this.signature = signature;
        this.budget = budget;
        this.frame =
                new Frame(new SmtOperators(source, budget, new ConjunctFinder()), new HashMap<>(), Integer.MAX_VALUE);
    }

    /** Binds names as a {@code let} around the term would. */
    SmtTerms binding(Map<String, Object> locals) {
        frame.locals().putAll(locals);
        return this;
    }

    Formula formula(Sexp term) {
        return frame.operators().formula(term, value(term));
    }

    /** With the polarity in which the term will be asserted, which decides the quantifiers that it may have. */
    Assertion assertion(Sexp term, Polarity polarity, int line) {
        Formula formula = frame.operators().formula(term, value(term, polarity));
        if (usedDefinition) {
            written.addAll(Variables.of(formula));
        }
        return new Assertion(formula, written, line);
    }

    /** Of the assertion that this term gave. */
    List<Conjunct> conjuncts(Assertion assertion, Sexp term) {
        List<Sexp> bodies = term.bodies();
        Sexp body = bodies.get(bodies.size() - 1);
        SmtOperators operators = frame.operators();
        return operators.finder().conjuncts(assertion, operators.source(), body.start(), body.end());
    }

    Object value(Sexp term) {
        return value(term, Polarity.BOTH);
    }

    /** Whether a quantifier has been replaced by new variables. */
    boolean isSkolemized() {
        return skolems > 0;
    }

    private Object value(Sexp term, Polarity polarity) {
        budget.tick();
        if (++depth > InputLimits.NESTING) {
            throw InputLimits.tooDeep(frame.operators().source(), term.start(), term.end());
        }
        Object value = switch (term.kind()) {
            case NUMERAL -> numeral(term, term.text());
            case SYMBOL -> symbol(term);
            case LIST -> application(term, polarity);
            case OTHER_LITERAL ->
                throw frame.operators()
                        .unsupported(term, term.text().startsWith("#") ? "a bit-vector" : "a Real number");
            case STRING -> throw frame.operators().unsupported(term, "a string");
            case KEYWORD -> throw about(term, "is not a term", "attributes go in (! term :named name)");
        };
        depth--;
        return value;
    }

    private Term numeral(Sexp term, String digits) {
        if (digits.length() > InputLimits.DIGITS) {
            throw InputLimits.tooLong(frame.operators().source(), term);
        }
        budget.tick(digits.length());
        return Term.constant(new BigInteger(digits));
    }

    private Object symbol(Sexp name) {
        Object local = frame.locals().get(name.text());
        if (local != null) {
            return local;
        }
        Signature.Entry entry = signature.find(name.text());
        if (entry != null && entry.position() < frame.visibleSymbols()) {
            return declared(name, entry, List.of());
        }
        if (name.text().equals("true") || name.text().equals("false")) {
            return Formula.of(name.text().equals("true"));
        }
        if (name.text().matches("[-−][0-9]+")) {
            return numeral(name, name.text().substring(1)).negate();
        }
        throw about(name, "is not declared", "declare it first, as in (declare-const x Int)");
    }

    private Object declared(Sexp use, Signature.Entry entry, List<Sexp> arguments) {
        Signature.Binding binding = entry.binding();
        if (binding instanceof Signature.Unsupported foreign) {
            throw frame.operators().unsupported(use, foreign.what() + " (declared on line " + entry.line() + ")");
        }
        int expected =
                binding instanceof Signature.Macro macro ? macro.parameters().size() : 0;
        if (arguments.size() != expected) {
            throw about(use, "takes " + expected + " arguments, not " + arguments.size(), "see line " + entry.line());
        }
        if (binding instanceof Signature.Constant constant) {
            Variable variable = constant.variable();
            if (frame.visibleSymbols() == Integer.MAX_VALUE) {
                written.add(variable);
            }
            return TermReader.valueOf(variable);
        }
        usedDefinition = true;
        return binding instanceof Signature.Macro macro
                ? expand(use, macro, entry.position(), arguments)
                : ((Signature.Label) binding).value();
    }

    private Object expand(Sexp use, Signature.Macro macro, int position, List<Sexp> arguments) {
        List<Object> values = values(arguments);
        Map<String, Object> locals = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            Sexp parameter = macro.parameters().get(i);
            frame.operators().checkSort(arguments.get(i), values.get(i), signature.sortName(parameter.item(1)));
            locals.put(parameter.head(), values.get(i));
        }
        Object result = macro.values().get(values);
        if (result == null) {
            if (++expansions > InputLimits.EXPANSION) {
                throw InputLimits.tooWide(frame.operators().source(), use.start(), use.end());
            }
            Frame caller = frame;
            // The body serves every use, so its conjuncts are placed at the use.
            frame = new Frame(new SmtOperators(macro.source(), budget, new ConjunctFinder()), locals, position);
            result = value(macro.body());
            frame.operators().checkSort(macro.body(), result, signature.sortName(macro.sort()));
            frame = caller;
            macro.values().put(values, result);
        }
        return result;
    }

    private List<Object> values(List<Sexp> terms) {
        List<Object> values = new ArrayList<>(terms.size());
        for (Sexp term : terms) {
            values.add(value(term));
        }
        return values;
    }

    private Object application(Sexp term, Polarity polarity) {
        if (term.size() == 0) {
            throw about(term, "is not a term", "remove it");
        }
        Sexp head = term.item(0);
        SmtOperators operators = frame.operators();
        Signature.Entry entry = head.isSymbol() ? signature.find(head.text()) : null;
        boolean shadows = entry != null
                && entry.position() < frame.visibleSymbols()
                && (entry.binding() instanceof Signature.Macro || !SmtOperators.isOperator(head.text()));
        if (entry != null && shadows) {
            return declared(head, entry, term.arguments());
        }
        if (head.head().equals("_") && head.size() == 3 && head.item(1).text().equals("divisible")) {
            return operators.divisible(term, value(head.item(2)), values(term.arguments()));
        }
        return switch (term.head()) {
            case "let" -> let(term, polarity);
            case "!" -> annotated(term, polarity);
            case "exists", "forall" -> skolemized(term, polarity);
            case "as" -> value(operators.argument(term, 2));
            default -> {
                if (!SmtOperators.isOperator(term.head())) {
                    throw operators.unknown(term);
                }
                yield isRemainderEquation(term)
                        ? remainderEquation(term)
                        : operators.apply(term, arguments(term, polarity));
            }
        };
    }

    private List<Object> arguments(Sexp term, Polarity polarity) {
        List<Object> values = new ArrayList<>(term.size());
        for (int i = 1; i < term.size(); i++) {
            values.add(value(term.item(i), SmtOperators.polarity(term, i, polarity)));
        }
        return values;
    }

    /** An existential quantifier's variables become new variables of the assertion. */
    private Formula skolemized(Sexp term, Polarity polarity) {
        SmtOperators operators = frame.operators();
        if (!polarity.makesExistential(term.head().equals("exists"))) {
            throw about(
                    term.item(0),
                    "is a quantifier",
                    "only an exists that is asserted, and not negated or bound to a name, is supported");
        }
        Map<String, Object> bound = new HashMap<>();
        for (Sexp declaration : operators.argument(term, 2).items()) {
            Variable.Kind kind = operators.kind(declaration, signature);
            Variable variable = signature.skolem(operators.source(), declaration.item(0), kind);
            written.add(variable);
            bound.put(declaration.head(), TermReader.valueOf(variable));
            skolems++;
        }
        return operators.formula(term.item(2), within(bound, term.item(2), polarity));
    }

    private boolean isRemainderEquation(Sexp term) {
        return term.size() == 3
                && (term.head().equals("=") || term.head().equals("distinct"))
                && signature.find("mod") == null
                && (isRemainder(term.item(1), term.item(2)) || isRemainder(term.item(2), term.item(1)));
    }

    private static boolean isRemainder(Sexp remainder, Sexp value) {
        return remainder.head().equals("mod") && remainder.size() == 3 && value.kind() == Sexp.Kind.NUMERAL;
    }

    /** {@code (= (mod t d) r)} is the paper's stride. */
    private Formula remainderEquation(Sexp equation) {
        int side = equation.item(1).isList() ? 1 : 2;
        Sexp remainder = equation.item(side);
        SmtOperators operators = frame.operators();
        Formula stride = Operators.hasRemainder(
                operators.term(remainder.item(1), value(remainder.item(1))),
                operators.divisor(remainder, value(remainder.item(2))),
                ((Term) value(equation.item(3 - side))).constant());
        return equation.head().equals("=") ? stride : Formula.not(stride);
    }

    private Object let(Sexp term, Polarity polarity) {
        Sexp bindings = frame.operators().argument(term, 2);
        Map<String, Object> bound = new HashMap<>();
        for (Sexp binding : bindings.isList() ? bindings.items() : List.of(bindings)) {
            if (binding.size() != 2 || !binding.item(0).isSymbol()) {
                throw about(binding, "is not a binding", "write (let ((name term) …) body)");
            }
            if (bound.put(binding.head(), value(binding.item(1))) != null) {
                throw about(binding.item(0), "is bound twice in one let", "rename one of the two");
            }
        }
        return within(bound, term.item(2), polarity);
    }

    private Object within(Map<String, Object> bound, Sexp term, Polarity polarity) {
        Map<String, Object> hidden = new HashMap<>();
        bound.forEach((name, value) -> {
            Object outer = frame.locals().put(name, value);
            if (outer != null) {
                hidden.put(name, outer);
            }
        });
        Object body = value(term, polarity);
        bound.keySet().forEach(frame.locals()::remove);
        frame.locals().putAll(hidden);
        return body;
    }

    private Object annotated(Sexp term, Polarity polarity) {
        if (term.size() < 2) {
            throw about(term, "has no term", "write (! term :named name)");
        }
        int before = skolems;
        Object value = value(term.item(1), polarity);
        if (frame.visibleSymbols() == Integer.MAX_VALUE) {
            for (Sexp name : term.attribute(":named")) {
                signature.add(
                        frame.operators().source(),
                        name,
                        skolems == before
                                ? new Signature.Label(value)
                                : new Signature.Unsupported("the name of a quantified formula"));
            }
        }
        return value;
    }

    private SyntaxError about(Sexp term, String predicate, String mend) {
        return frame.operators().source().about(term, predicate, mend);
    }
}

package splinterview.syntax.print;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import splinterview.logic.Variable;
import splinterview.syntax.notation.Names;

/** How variables are spelt in SMT-LIB, and which names a script cannot declare. */
public final class SmtNames {
    /** Words of the language, which are ordinary symbols between bars. */
    private static final Set<String> RESERVED = Set.of(
            "_ ! as let exists forall match par lambda assert echo exit pop push reset BINARY DECIMAL NUMERAL STRING"
                    .split(" "));

    private static final Pattern COMMAND = Pattern.compile("(check|declare|define|get|set|reset)-[a-z-]+");

    /** The symbols of Core and Ints, and those that Z3 or cvc5 add to them. Bars do not make them other symbols. */
    private static final Set<String> THEORY = Set.of(
            ("true false not and or xor => = distinct ite + - * / div mod abs <= < >= > ^ rem implies iff if equals equiv"
                            + " to_real to_int is_int divisible div0 mod0 rem0 /0 pi euler int.pow2 iand interp")
                    .split(" "));

    /** Solvers keep a leading dot or at-sign for themselves, and Z3 reads -1 as a number. A backslash is never allowed. */
    private static final Pattern ILLEGAL = Pattern.compile("(?s)|[.@].*|-[0-9].*|.*[\\\\|\\p{Cntrl}].*");

    private SmtNames() {}

    /** The name, between bars unless it is a simple symbol. */
    public static String symbol(String name) {
        boolean simple = !name.isEmpty()
                && !Names.isDigit(name.charAt(name.charAt(0) == '-' && name.length() > 1 ? 1 : 0))
                && !RESERVED.contains(name)
                && (name.indexOf('-') < 0 || !COMMAND.matcher(name).matches());
        for (int i = 0; simple && i < name.length(); i++) {
            char c = name.charAt(i);
            simple = c < 128 && (Character.isLetterOrDigit(c) || "~!@$%^&*_-+=<>.?/".indexOf(c) >= 0);
        }
        return simple ? name : "|" + name + "|";
    }

    /** New names, such as {@code v_mod}, for those of the variables that a solver would refuse or misread. */
    public static Map<Variable, String> renaming(Collection<Variable> variables) {
        Set<String> taken = new HashSet<>();
        variables.forEach(variable -> taken.add(variable.name()));
        Map<Variable, String> renamed = new TreeMap<>();
        for (Variable variable : variables) {
            String name = variable.name();
            if (THEORY.contains(name)
                    || RESERVED.contains(name)
                    || ILLEGAL.matcher(name).matches()) {
                String fresh = "v_" + name.replaceAll("[\\\\|\\p{Cntrl}]", "_");
                while (!taken.add(fresh)) {
                    fresh += "_";
                }
                renamed.put(variable, fresh);
            }
        }
        return renamed;
    }
}

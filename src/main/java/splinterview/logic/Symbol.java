package splinterview.logic;

/** What a term is linear in. Variables sort first, then ceilings, then conditionals. */
public sealed interface Symbol permits Variable, Ceiling, Conditional {
    static int compare(Symbol left, Symbol right) {
        if (left instanceof Variable a) {
            return right instanceof Variable b ? a.compareTo(b) : -1;
        }
        if (left instanceof Ceiling a) {
            return right instanceof Ceiling b ? a.order(b) : right instanceof Variable ? 1 : -1;
        }
        return right instanceof Conditional b ? ((Conditional) left).order(b) : 1;
    }
}

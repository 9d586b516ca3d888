package splinterview.syntax.itp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import splinterview.limits.Budget;
import splinterview.logic.Variable;
import splinterview.syntax.itp.SyntaxNode.Form;

/** Gives each unbounded existential of a problem a variable of its own, which is therefore local to its section. */
final class SkolemNames {
    private final List<Section> sections;
    private final Budget budget;
    private final Set<Variable> made = new TreeSet<>();
    private final Set<String> taken = new HashSet<>();

    SkolemNames(List<Section> sections, Budget budget) {
        this.sections = sections;
        this.budget = budget;
    }

    Set<Variable> made() {
        return made;
    }

    /** For ∃h it is h, unless that name is in use; then h₁, h₂ and so on. */
    Variable fresh(String bound) {
        if (made.isEmpty()) {
            sections.forEach(section -> section.forEachLine(budget, line -> addFree(line, new ArrayList<>())));
        }
        String stem = bound.replace("'", "");
        String name = stem;
        for (int i = 1; !taken.add(name); i++) {
            budget.tick();
            name = stem + "_" + i;
        }
        made.add(Variable.integer(name));
        return Variable.integer(name);
    }

    private void addFree(SyntaxNode node, List<String> bound) {
        boolean binds = node.form() == Form.EXISTS || node.form() == Form.FORALL;
        if (binds) {
            bound.add(node.argument(0).sign().text());
        }
        if (node.form() == Form.NAME && !bound.contains(node.sign().text())) {
            // In a loop, h' makes h a variable of the state.
            taken.add(node.sign().text().replace("'", ""));
        }
        node.arguments().forEach(argument -> addFree(argument, bound));
        if (binds) {
            bound.remove(bound.size() - 1);
        }
    }
}

/** The system of constraints at the selected step. */
package splinterview.ui.blackboard;

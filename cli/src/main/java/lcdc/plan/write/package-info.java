/**
 * The cheapest instructions that take one controller through a series of views, once slots and
 * display shifts are settled. A screen is a series of one. Start at {@link
 * lcdc.plan.write.ScriptWriter}.
 *
 * <p>Each view becomes a {@code TargetState}: the values that memory must hold. {@code
 * RequirementAnalysis} walks the targets backwards, as liveness analysis does, to find the value
 * that each cell needs next. No other value is worth writing, so the search knows memory only as
 * the set of cells that already hold theirs. For each step {@code MoveFinder} lists the moves,
 * {@code MoveEncoder} prices them, and {@code WriteSearch} keeps the best. The same encoder then
 * writes out the winners.
 *
 * <p>A {@code Series} holds the requirements, and closes the lap of a loop. A wide search also
 * tries {@code PartialMoves}, and {@code Floor} ends one that can no longer win. {@code
 * StreamBuilder} joins the scripts of a 40x4 through {@code JointWrites}.
 */
package lcdc.plan.write;

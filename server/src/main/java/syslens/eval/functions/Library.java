package syslens.eval.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.eval.builtin.Builtin;

/** The one table of built-ins. */
public final class Library {
    /** Built-ins on one topic, under its heading in the reference. */
    public record Group(String title, List<Builtin> builtins) {}

    private static final List<Group> GROUPS = groupsInOrder();

    private static final Map<String, Builtin> BY_NAME = GROUPS.stream()
            .flatMap(group -> group.builtins().stream())
            .collect(Collectors.toMap(Builtin::name, builtin -> builtin));

    private Library() {}

    private static List<Group> groupsInOrder() {
        List<Group> groups = new ArrayList<>();
        groups.add(new Group("Constants", Constants.all()));
        groups.add(new Group("Functions of each entry", ScalarFunctions.all()));
        groups.add(new Group("Angles", AngleFunctions.all()));
        groups.add(new Group("Rounding", RoundingFunctions.all()));
        groups.add(new Group("Building matrices", MatrixBuildingFunctions.all()));
        groups.add(new Group("Shapes of matrices", MatrixShapeFunctions.all()));
        groups.add(new Group("Sums and products", SumFunctions.all()));
        groups.add(new Group("Statistics", StatisticsFunctions.all()));
        groups.add(new Group("Samples", SampleFunctions.all()));
        groups.add(new Group("Order", OrderFunctions.all()));
        groups.add(new Group("Zeros and equality", MatrixTestFunctions.all()));
        groups.add(new Group("Linear algebra", LinearAlgebraFunctions.all()));
        groups.add(new Group("Norms", NormFunctions.all()));
        groups.add(new Group("Decompositions", DecompositionFunctions.all()));
        groups.add(new Group("Changes of basis", SimilarityFunctions.all()));
        groups.add(new Group("Metrics", MetricFunctions.all()));
        groups.add(new Group("Conditions", ConditionFunctions.all()));
        groups.add(new Group("Making systems", SystemFunctions.all()));
        groups.add(new Group("Resolvents", ResolventFunctions.all()));
        groups.add(new Group("Structure, poles, zeros and gains", StructureFunctions.all()));
        groups.add(new Group("Responses in time", ResponseFunctions.all()));
        groups.add(new Group("Substitution", SubstitutionFunctions.all()));
        groups.add(new Group("Formulas", FormulaFunctions.all()));
        groups.add(new Group("Polynomials", PolynomialFunctions.all()));
        groups.add(new Group("Transforms", TransformFunctions.all()));
        groups.add(new Group("Design with parameters", ParameterFunctions.all()));
        groups.add(new Group("The matrix exponential", ExponentialFunctions.all()));
        groups.add(new Group("Logarithms and roots of matrices", LogarithmFunctions.all()));
        groups.add(new Group("Data files", DataFunctions.all()));
        groups.add(new Group("Connecting and reducing systems", LoopFunctions.all()));
        groups.add(new Group("Sampling", SamplingFunctions.all()));
        groups.add(new Group("Converting coefficients", ConversionFunctions.all()));
        groups.add(new Group("Modes", ModeFunctions.all()));
        groups.add(new Group("State feedback", StateFeedbackFunctions.all()));
        groups.add(new Group("Optimal control and filtering", RiccatiFunctions.all()));
        groups.add(new Group("Plots", PlotFunctions.all()));
        groups.add(new Group("Plots of numbers and formulas", CurveFunctions.all()));
        return List.copyOf(groups);
    }

    public static List<Group> groups() {
        return GROUPS;
    }

    /** Every built-in, in the order of the reference. */
    public static List<Builtin> all() {
        return GROUPS.stream().flatMap(group -> group.builtins().stream()).toList();
    }

    public static Optional<Builtin> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }
}

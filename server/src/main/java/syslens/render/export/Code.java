package syslens.render.export;

import syslens.eval.Result;

/** A result as statements for another tool, after a comment that says how far the numbers as written can be trusted. */
public final class Code {
    private Code() {}

    /** For MATLAB and Octave. Formulas need the symbolic toolbox, and systems the control toolbox. */
    public static String matlab(String name, Result result) {
        return new MatlabCode().script(name, result);
    }

    /** For Python. Formulas need SymPy, and large sparse matrices SciPy. */
    public static String numpy(String name, Result result) {
        return new PythonCode().script(name, result);
    }

    /** With every digit held. */
    public static String sys(String name, Result result) {
        return new SysCode().script(name, result);
    }
}

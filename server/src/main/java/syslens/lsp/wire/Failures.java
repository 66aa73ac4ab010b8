package syslens.lsp.wire;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import syslens.math.MathException;

/** What a failure costs: one request and a log entry, never the server. */
public final class Failures {
    private Failures() {}

    /** A request that was well formed but cannot be met, with a sentence for the user. */
    public static ResponseErrorException refusal(String message) {
        return of(ResponseErrorCode.RequestFailed, message);
    }

    /** A request whose parameters are wrong. */
    public static ResponseErrorException invalid(String message) {
        return of(ResponseErrorCode.InvalidParams, message);
    }

    /** Runs work that no request waits for, and logs its failure instead of passing it on. */
    public static void logging(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error failure) {
            if (!(failure instanceof CancellationException)) {
                log(failure);
            }
        }
    }

    /** A member of the parameters that the protocol requires, and that Gson leaves null if it is missing. */
    public static <T> T required(@Nullable T member, String name) {
        if (member == null) {
            throw invalid("The request needs '" + name + "'.");
        }
        return member;
    }

    static ResponseErrorException of(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** The answer to a request that threw. Only the log gets a stack trace. */
    static ResponseErrorException toResponse(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return toResponse(failure.getCause());
        }
        if (failure instanceof ResponseErrorException response) {
            return response;
        }
        if (failure instanceof CancellationException) {
            return of(ResponseErrorCode.RequestCancelled, "The work was cancelled.");
        }
        if (failure instanceof MathException refused) {
            return refusal(String.valueOf(refused.getMessage()));
        }
        log(failure);
        return of(ResponseErrorCode.InternalError, "Syslens failed on this request; its log has the details.");
    }

    private static void log(Throwable failure) {
        Logger.getLogger("syslens").log(Level.SEVERE, "Internal error", failure);
    }
}

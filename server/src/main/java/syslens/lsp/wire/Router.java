package syslens.lsp.wire;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Hands each message to the handler of its method, if the protocol's lifecycle allows it. Handlers run on the one thread
 * that reads messages, so they must be quick and must never wait for the client.
 *
 * <p>This table replaces LSP4J's annotated service interfaces, whose reflection loads every class of the protocol at
 * launch.
 */
public final class Router implements Endpoint {
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Map<String, JsonRpcMethod> methods = new HashMap<>();
    private final Map<String, Function<@Nullable Object, CompletableFuture<?>>> requests = new HashMap<>();
    private final Map<String, Consumer<@Nullable Object>> notifications = new HashMap<>();
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile Phase phase = Phase.NEW;

    public Router() {
        methods.put("shutdown", JsonRpcMethod.request("shutdown", Object.class));
        methods.put("exit", JsonRpcMethod.notification("exit"));
    }

    public <P> void onRequest(String method, Class<P> type, Function<P, CompletableFuture<?>> handler) {
        methods.put(method, JsonRpcMethod.request(method, Object.class, type));
        requests.put(method, parameters -> handler.apply(checked(type, parameters)));
    }

    public <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
        methods.put(method, JsonRpcMethod.notification(method, type));
        notifications.put(method, parameters -> handler.accept(checked(type, parameters)));
    }

    /** Registers a notification whose parameters, if it has any, do not matter. */
    public void onNotification(String method, Runnable handler) {
        notifications.put(method, ignored -> handler.run());
    }

    /** Completes when the server should end: with 0 after an orderly shutdown, else with 1. */
    public CompletableFuture<Integer> exitStatus() {
        return exitStatus;
    }

    /** Ends the session, as the {@code exit} notification does. */
    public void exit() {
        exitStatus.complete(phase == Phase.SHUT_DOWN ? 0 : 1);
    }

    Map<String, JsonRpcMethod> methods() {
        return methods;
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        try {
            return dispatch(method, parameters);
        } catch (RuntimeException | Error failure) {
            return CompletableFuture.failedFuture(Failures.toResponse(failure));
        }
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        Consumer<@Nullable Object> handler = notifications.get(method);
        if (method.equals("exit")) {
            exit();
        } else if (handler != null && phase == Phase.RUNNING) {
            Failures.logging(() -> handler.accept(parameters));
        }
    }

    private CompletableFuture<?> dispatch(String method, @Nullable Object parameters) {
        boolean initializing = method.equals("initialize");
        if (phase == Phase.NEW && !initializing) {
            throw Failures.of(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        }
        if (phase == Phase.SHUT_DOWN) {
            throw Failures.of(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
        if (phase == Phase.RUNNING && initializing) {
            throw Failures.of(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
        }
        if (method.equals("shutdown")) {
            phase = Phase.SHUT_DOWN;
            return CompletableFuture.completedFuture(null);
        }
        Function<@Nullable Object, CompletableFuture<?>> handler = requests.get(method);
        if (handler == null) {
            throw Failures.of(ResponseErrorCode.MethodNotFound, "The server has no method " + method + ".");
        }
        CompletableFuture<?> answer = handler.apply(parameters);
        phase = Phase.RUNNING;
        return answer;
    }

    private static <P> P checked(Class<P> type, @Nullable Object parameters) {
        if (parameters == null || !type.isInstance(parameters)) {
            throw Failures.invalid("The parameters must be one " + type.getSimpleName() + " object.");
        }
        return type.cast(parameters);
    }
}

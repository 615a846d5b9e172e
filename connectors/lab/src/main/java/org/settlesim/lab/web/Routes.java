package org.settlesim.lab.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.methods.MethodEntry;
import org.settlesim.core.methods.Methods;
import org.settlesim.files.ScenarioSet.Expecting;
import org.settlesim.lab.web.internal.Control;
import org.settlesim.report.ChartAssets;
import org.settlesim.report.internal.Assets;

/** Everything that the server answers. A path is only ever a key here, never the name of a file. */
final class Routes {
    private static final List<String> SCRIPTS =
            List.of("lab", "dom", "server", "controls", "columns", "results", "sources", "lessons", "scenarios");

    private final Map<String, Response> assets = new HashMap<>();
    private final Uploads uploads;
    private final @Nullable WatchedFolder folder;
    private final Workbench workbench;

    Routes(Uploads uploads, @Nullable WatchedFolder folder, Workbench workbench) {
        this.uploads = uploads;
        this.folder = folder;
        this.workbench = workbench;
        assets.put("GET /", Response.of("text/html", resource("lab.html")));
        assets.put("GET /lab.css", Response.of("text/css", ChartAssets.stylesheet() + resource("lab.css")));
        assets.put("GET /charts.js", Response.of("text/javascript", ChartAssets.script()));
        for (String name : SCRIPTS) {
            assets.put("GET /" + name + ".js", Response.of("text/javascript", resource(name + ".js")));
        }
    }

    private static String resource(String name) {
        return Assets.read(Routes.class, name);
    }

    Response answer(HttpExchange exchange) throws IOException {
        String route = exchange.getRequestMethod().replace("HEAD", "GET") + " "
                + exchange.getRequestURI().getRawPath();
        Form query = new Form(exchange.getRequestURI().getRawQuery());
        InputStream body = exchange.getRequestBody();
        return switch (route) {
            case "GET /api/setup" -> Response.json(setup());
            case "GET /api/folder" -> Response.json(folder == null ? List.of() : folder.listing());
            case "GET /api/sample" -> SampleData.csv(query.text("name"));
            case "GET /api/lesson" -> Response.json(Lesson.of(query.whole("run"), query.whole("bias")));
            case "POST /api/upload" -> Response.json(uploads.add(query.text("name"), statedSize(exchange), body));
            case "POST /api/remove" ->
                Response.json(uploads.remove(Form.read(body).all("file")));
            case "POST /api/columns" -> workbench.columns(Form.read(body));
            case "POST /api/view" -> workbench.view(Form.read(body));
            case "POST /api/report" -> workbench.report(Form.read(body), Expecting.ONE_MODEL);
            case "POST /api/scenarios" -> workbench.scenarios(Form.read(body));
            case "POST /api/scenario-report" -> workbench.report(Form.read(body), Expecting.SCENARIOS);
            case "POST /api/table" -> workbench.table(Form.read(body), Expecting.ONE_MODEL);
            case "POST /api/scenario-table" -> workbench.table(Form.read(body), Expecting.SCENARIOS);
            case "POST /api/trimmed" -> workbench.trimmed(Form.read(body));
            default -> asset(route);
        };
    }

    private Response asset(String route) {
        Response asset = assets.get(route);
        if (asset == null) {
            throw new Rejection(Rejection.NOT_FOUND, "The lab has no such page.");
        }
        return asset;
    }

    private static long statedSize(HttpExchange exchange) {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        return length != null && length.matches("[0-9]{1,18}") ? Long.parseLong(length) : 0;
    }

    private Map<String, Object> setup() {
        return Map.of(
                "mostBytes",
                uploads.mostBytes(),
                "mostFiles",
                Uploads.MOST_FILES,
                "folder",
                folder == null ? "" : folder.path().toString(),
                "samples",
                SampleData.listing(),
                "controls",
                Control.ALL.stream()
                        .map(one -> Map.of(
                                "group",
                                one.group(),
                                "name",
                                "--" + one.option(),
                                "label",
                                one.label(),
                                "hints",
                                one.hints()))
                        .toList(),
                "methods",
                Methods.list().stream()
                        .filter(MethodEntry::isAvailable)
                        .map(Routes::method)
                        .toList());
    }

    private static Map<String, Object> method(MethodEntry entry) {
        return Map.of(
                "name", entry.name(),
                "family", entry.family(),
                "description", entry.codedDescription().text(),
                "parameters", entry.parameters());
    }
}

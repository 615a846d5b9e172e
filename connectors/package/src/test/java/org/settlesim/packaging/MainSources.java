package org.settlesim.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** The syntax trees of the shipped Java sources, with their names resolved, for rules that class files cannot show. */
final class MainSources {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private static final List<Node> NODES = new ArrayList<>();

    static {
        try {
            parse();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private MainSources() {}

    record Node(TreePath path, Trees trees) {
        Tree tree() {
            return path.getLeaf();
        }

        Node parent() {
            return new Node(path.getParentPath(), trees);
        }

        Node part(Tree child) {
            return new Node(new TreePath(path, child), trees);
        }

        /** Returns what is named, called or declared here, or null. */
        Element element() {
            return trees.getElement(path);
        }

        String packageName() {
            return path.getCompilationUnit().getPackageName().toString();
        }

        @Override
        public String toString() {
            CompilationUnitTree unit = path.getCompilationUnit();
            long line =
                    unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, tree()));
            return Path.of(unit.getSourceFile().toUri()).getFileName() + ":" + line + ": " + tree();
        }
    }

    static Stream<Node> all(Tree.Kind kind) {
        return NODES.stream().filter(node -> node.tree().getKind() == kind);
    }

    private static void parse() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) compiler.getTask(
                null,
                null,
                problems,
                List.of("-proc:none", "-classpath", System.getProperty("java.class.path")),
                null,
                compiler.getStandardFileManager(null, null, UTF_8).getJavaFileObjectsFromPaths(files()));
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        assertThat(problems.getDiagnostics()).noneMatch(problem -> problem.getKind() == Diagnostic.Kind.ERROR);
        Trees trees = Trees.instance(task);
        for (CompilationUnitTree unit : units) {
            new TreePathScanner<Void, Void>() {
                @Override
                public Void scan(Tree tree, Void unused) {
                    if (tree != null) {
                        NODES.add(new Node(new TreePath(getCurrentPath(), tree), trees));
                    }
                    return super.scan(tree, unused);
                }
            }.scan(new TreePath(unit), null);
        }
    }

    private static List<Path> files() throws IOException {
        List<Path> modules = new ArrayList<>(List.of(ROOT.resolve("core"), ROOT.resolve("native")));
        try (Stream<Path> connectors = Files.list(ROOT.resolve("connectors"))) {
            connectors.filter(module -> !module.endsWith("package")).forEach(modules::add);
        }
        List<Path> files = new ArrayList<>();
        for (Path module : modules) {
            Path sources = module.resolve("src/main/java");
            if (Files.isDirectory(sources)) {
                try (Stream<Path> all = Files.walk(sources)) {
                    all.filter(file -> file.toString().endsWith(".java")).forEach(files::add);
                }
            }
        }
        return files;
    }
}

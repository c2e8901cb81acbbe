package dev.riddle.language.syntax.grammar;

import dev.riddle.language.syntax.xtext.services.RiddleGrammarAccess;
import dev.riddle.language.syntax.xtext.tree.TreePackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/** Loads the grammar once, without Guice, whose start-up would be most of a short run. */
final class GrammarLoader {
  private static final String GRAMMAR = "dev.riddle.language.syntax.xtext.Riddle";

  static final RiddleGrammarAccess ACCESS = load();

  private GrammarLoader() {}

  private static RiddleGrammarAccess load() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(TreePackage.eNS_URI, TreePackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    RiddleGrammarAccess access =
        new RiddleGrammarAccess(new GrammarProvider(GRAMMAR, () -> resources));
    // EMF fills its links and tables on first use, which is only safe on one thread.
    EcoreUtil.resolveAll(access.getGrammar());
    for (EClassifier type : TreePackage.eINSTANCE.getEClassifiers()) {
      ((EClass) type).getEStructuralFeature("name");
    }
    return access;
  }
}

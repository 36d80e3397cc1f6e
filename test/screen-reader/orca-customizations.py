# Orca loads this at its start. It speaks into its log only, and the log is written line by line.
from orca import debug, settings, speech

debug.debugFile.reconfigure(line_buffering=True)
settings.speechServerFactory = None
settings.speechFactoryModules = []
settings.enableKeyEcho = False
settings.enableSound = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False

stop = speech.stop


def logged_stop():
    debug.println(debug.LEVEL_INFO, "SPEECH STOPPED", True)
    stop()


speech.stop = logged_stop

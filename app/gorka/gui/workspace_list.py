"""The workspaces of the window. Their menus, pages and buttons come in this order."""

from gorka.gui.editors.workspace import Editors
from gorka.gui.workspaces.analyst.workspace import Analyst
from gorka.gui.workspaces.dispatcher.workspace import Dispatcher
from gorka.gui.workspaces.heap.workspace import HeapTest
from gorka.gui.workspaces.loads.workspace import PieceLoads
from gorka.gui.workspaces.longtrain.workspace import LongTrains
from gorka.gui.workspaces.presenter.workspace import Presenter
from gorka.gui.workspaces.teaching.workspace import Teaching
from gorka.gui.workspaces.trackstress.workspace import TrackStress
from gorka.gui.workspaces.trainer.workspace import Trainer

WORKSPACES = (
    Dispatcher,
    Editors,
    HeapTest,
    TrackStress,
    Trainer,
    Teaching,
    PieceLoads,
    Presenter,
    LongTrains,
    Analyst,
)

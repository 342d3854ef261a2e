"""A diagram as a plotly figure in plain dicts: `graph_objects` takes ten times as long."""

import math
from html import escape
from typing import Any

import numpy as np

from calculations.graphics.lettering import FONT, Label, markup, translate
from calculations.graphics.palette import FAINT, INK, MUTED, PAPER
from calculations.graphics.series import Bars, Floats, Limit, Plot, Series
from calculations.sheet.numbers import plain

Json = dict[str, Any]

_SYMBOLS = {"dots": "circle", "crosses": "x", "rings": "circle-open"}


def plotly_figure(plot: Plot, language: str) -> Json:
    data = [_bars(bars, language) for bars in plot.bar_sets]
    data += [_trace(series, language) for series in plot.series]
    named = set()
    for trace in data:
        trace["legendgroup"] = trace["name"]
        trace["showlegend"] = bool(trace["name"]) and trace["name"] not in named
        named.add(trace["name"])
    config = {"displayModeBar": False, "showSendToCloud": False, "showTips": False, "responsive": True}
    return {"data": data, "layout": _layout(plot, language), "config": config}


def _text(text: Label | None, language: str) -> str:
    return markup(translate(text or "", language))


def _numbers(values: Floats) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in np.round(values, 6).tolist()]


def _trace(series: Series, language: str) -> Json:
    trace: Json = {
        "type": "scatter",
        "mode": "lines",
        "x": _numbers(series.x),
        "y": _numbers(series.y),
        "name": _text(series.name, language),
        "legendrank": 1000 + series.legend_rank,
        "line": {"color": series.colour, "width": series.width, "dash": "dash" if series.dashed else "solid"},
        "hovertemplate": "%{x:.4~r} | %{y:.4~r}<extra></extra>",
    }
    if series.shape == "area":
        red, green, blue = bytes.fromhex(series.colour[1:])
        trace |= {"fill": "toself", "fillcolor": f"rgba({red},{green},{blue},0.18)"}
        trace["hoveron"] = "points"
    elif series.shape == "arrows":
        sizes = [0, 8, 0] * (series.x.size // 3)
        heads = {"symbol": "arrow", "angleref": "previous", "size": sizes, "line": {"width": 0}}
        trace |= {"mode": "lines+markers", "marker": {"color": series.colour, **heads}}
    elif series.shape in _SYMBOLS:
        size = series.width * (1.7 if series.shape == "rings" else 1.1)
        marker = {"symbol": _SYMBOLS[series.shape], "color": series.colour, "size": size}
        trace |= {"mode": "markers", "marker": marker, "cliponaxis": False}
    if series.utilisations is not None:
        trace["customdata"] = _numbers(series.utilisations)
        trace["hovertemplate"] = "η = %{customdata:.2f}<br>" + trace["hovertemplate"]
    if series.names:
        trace["text"] = [escape(name, quote=False) for name in series.names]
        trace["hovertemplate"] = "%{text}<br>" + trace["hovertemplate"]
    return trace


def _bars(bars: Bars, language: str) -> Json:
    return {
        "type": "bar",
        "orientation": "h",
        "x": _numbers(bars.values),
        "y": list(range(bars.values.size)),
        "name": _text(bars.name, language),
        "marker": {"color": bars.colours},
        "text": [plain(value, language, 3) for value in bars.values.tolist()],
        "textposition": "outside",
        "constraintext": "none",
        "cliponaxis": False,
        "hoverinfo": "skip",
    }


def _axis(label: Label, language: str) -> Json:
    return {
        "title": {"text": _text(label, language), "standoff": 6},
        "gridcolor": FAINT,
        "zerolinecolor": MUTED,
        "exponentformat": "none",
        "automargin": True,
    }


def _limit(limit: Limit, language: str) -> Json:
    along = "y" if limit.axis == "x" else "x"
    label = {"text": _text(limit.text, language), "font": {"color": limit.colour}}
    return {
        "type": "line",
        f"{limit.axis}0": limit.value,
        f"{limit.axis}1": limit.value,
        f"{along}ref": "paper",
        f"{along}0": 0,
        f"{along}1": 1,
        "line": {"color": limit.colour, "width": 1, "dash": "dash"},
        "label": {**label, "textposition": "end", "textangle": 0, "xanchor": "right", "yanchor": "top"},
    }


def _layout(plot: Plot, language: str) -> Json:
    x_axis, y_axis = _axis(plot.x_label, language), _axis(plot.y_label, language)
    x_axis["range"] = list(plot.span("x"))
    y_axis["range"] = list(plot.span("y"))[:: -1 if plot.y_down else 1]
    if plot.equal_aspect:
        y_axis["scaleanchor"] = "x"
    if plot.categories:
        y_axis |= {
            "range": [len(plot.categories) - 0.5, -0.5],
            "tickvals": list(range(len(plot.categories))),
            "ticktext": [_text(category, language) + " " for category in plot.categories],
            "showgrid": False,
            "zeroline": False,
        }
    rows = len(plot.categories) * (18 * len(plot.bar_sets) + 10)
    middle = sum(x_axis["range"]) / 2
    notes = [
        {
            "x": note.x,
            "y": note.y,
            "text": _text(note.text, language),
            "showarrow": False,
            "xanchor": "left" if note.x <= middle else "right",
            "yanchor": "bottom",
            "borderpad": 4,
        }
        for note in plot.notes
    ]
    return {
        "font": {"family": FONT, "size": 13, "color": INK},
        "separators": ", " if language == "de" else ". ",
        "margin": {"l": 8, "r": 12, "t": 8, "b": 8},
        "height": 130 + rows if plot.categories else 400 if plot.equal_aspect else 320,
        "paper_bgcolor": PAPER,
        "plot_bgcolor": PAPER,
        "hovermode": "closest",
        "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom", "traceorder": "normal"},
        "xaxis": x_axis,
        "yaxis": y_axis,
        "shapes": [_limit(limit, language) for limit in plot.limits],
        "annotations": notes,
    }

//! Draws a cactus plot: how many problems each prover solves within each time.

use std::path::Path;
use std::time::Duration;

use plotters::prelude::*;

use crate::Result;

/// No process ends sooner, so the axis of time starts here.
const SHORTEST: f64 = 0.001;
/// They can be told apart with any kind of colour blindness.
const COLOURS: [RGBColor; 3] = [
    RGBColor(0, 114, 178),
    RGBColor(230, 159, 0),
    RGBColor(0, 0, 0),
];

pub fn cactus(
    file: &Path,
    curves: Vec<(&str, Vec<Duration>)>,
    problems: usize,
    limit: Duration,
) -> Result<()> {
    let page = SVGBackend::new(file, (720, 480)).into_drawing_area();
    page.fill(&WHITE)?;
    let seconds = SHORTEST..limit.as_secs_f64().max(2.0 * SHORTEST);
    let mut chart = ChartBuilder::on(&page)
        .margin(20)
        .x_label_area_size(45)
        .y_label_area_size(60)
        .build_cartesian_2d(0..problems, seconds.log_scale())?;
    let mut mesh = chart.configure_mesh();
    mesh.x_desc("problems solved").y_desc("seconds for each");
    mesh.label_style(("sans-serif", 16))
        .light_line_style(TRANSPARENT)
        .draw()?;
    for ((name, mut times), colour) in curves.into_iter().zip(COLOURS) {
        times.sort();
        let points = (1..).zip(times.iter().map(|time| time.as_secs_f64().max(SHORTEST)));
        let style = colour.stroke_width(2);
        chart
            .draw_series(LineSeries::new(points, style))?
            .label(format!("{name} ({})", times.len()))
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    let mut legend = chart.configure_series_labels();
    legend
        .position(SeriesLabelPosition::UpperLeft)
        .background_style(WHITE);
    legend.label_font(("sans-serif", 16)).draw()?;
    Ok(page.present()?)
}

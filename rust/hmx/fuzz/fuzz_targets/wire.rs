//! Whatever the bytes, the decoder must not panic, nor the operator on what the decoder accepts.
#![no_main]

use hmx::model::Request;
use hmx::{Centre, Engine, Preset, Settings, wire};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = wire::decode_settings(bytes);
    let request = wire::decode_request(bytes);
    for preset in [Preset::Paper, Preset::Extended] {
        let mut engine = Engine::new(Settings {
            seed: bytes.len() as u64,
            preset,
            data_probability: 1.0,
            eta: 2.5,
            centre: Centre::Midpoint,
            max_string: 1000,
            max_statements: 40,
        });
        let Ok(request) = &request else {
            // Sharpening needs several queries in a row, so one byte parts them.
            for query in bytes.split(|&byte| byte == 0xAA) {
                let _ = engine.cross_bytes(query);
            }
            continue;
        };
        // In turns, so that the reports answer trials of the finds, and those become offspring.
        for trials in [request.trials, 8, 8, 0, 8, 0] {
            wire::encode_reply(&engine.cross(&Request {
                trials,
                ..request.clone()
            }));
        }
    }
});

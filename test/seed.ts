import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.ESPALIER_SEED ?? 2008) });

<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">6828</MDI>
      <MDI key="STATISTICS_MEAN">1939.3385</MDI>
      <MDI key="STATISTICS_MINIMUM">1320</MDI>
      <MDI key="STATISTICS_STDDEV">1116.639512429</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>

<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">23</MDI>
      <MDI key="STATISTICS_MEAN">17.5</MDI>
      <MDI key="STATISTICS_MINIMUM">12</MDI>
      <MDI key="STATISTICS_STDDEV">5.5</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
